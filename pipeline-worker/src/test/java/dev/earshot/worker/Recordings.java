package dev.earshot.worker;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Real answers and files from platforms. They may not ship, so a test that reads one is skipped without them. */
public final class Recordings {
    private Recordings() {}

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(String name) {
        String folder = System.getenv("EARSHOT_TEST_DATA");
        assumeTrue(folder != null, "EARSHOT_TEST_DATA is not set");
        try {
            return Files.readAllBytes(Path.of(folder, "platforms", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode json(String name) {
        return Json.read(text(name), JsonNode.class);
    }
}
