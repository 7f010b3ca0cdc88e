package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs tests in JavaScript against the shared stack, on the Node that {@code npm ci} installs. */
final class NodeTests {
    private static final Path NODE = Path.of("../node_modules/.bin/node").toAbsolutePath();

    private NodeTests() {}

    static boolean areInstalled() {
        return Files.exists(NODE);
    }

    static void pass(Path scratch, Map<String, String> variables, String... arguments)
            throws IOException, InterruptedException {
        assertThat(NODE).as("Run npm ci first").exists();
        Path output = scratch.resolve("output");
        var builder = new ProcessBuilder(Stream.concat(Stream.of(NODE.toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("EARSHOT_URL", Earshot.stack().url());
        builder.environment().putAll(variables);

        int exit = builder.start().waitFor();

        assertThat(exit).as(Files.readString(output)).isZero();
    }
}
