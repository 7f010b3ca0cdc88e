package dev.earshot.gateway.console;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;

/** Tells the browser where each library is. Every Maven package of one brings its own part of the map. */
final class ImportMap {
    private ImportMap() {}

    static String ofClassPath() throws IOException {
        Map<String, String> imports = new TreeMap<>();
        ClassPathUtils.consumeAsStreams(
                Thread.currentThread().getContextClassLoader(),
                "META-INF/importmap.json",
                part -> read(part)
                        .path("imports")
                        .forEachEntry((name, path) -> imports.put(name, "." + path.asText())));
        return Json.write(Map.of("imports", imports));
    }

    private static JsonNode read(InputStream part) {
        try {
            return Json.MAPPER.readTree(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
