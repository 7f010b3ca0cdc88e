package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The official TypeScript SDK and the conformance suite, against the shared stack. They need {@code npm ci}, which {@code .ci/run} does. */
class McpClientsIT {
    private static final Path NODE = Path.of("../node_modules/.bin/node").toAbsolutePath();

    @ParameterizedTest
    @ValueSource(strings = {"sdk.test.js", "conformance.test.js"})
    void passes(String script, @TempDir Path scratch) throws IOException, InterruptedException {
        assumeTrue(
                Files.exists(NODE) || System.getenv("EARSHOT_TEST_CLIENTS") != null,
                "Run npm ci to test with the official clients");
        Api api = Api.newAccount();
        Path output = scratch.resolve("output");
        var builder = new ProcessBuilder(NODE.toString(), "--test", "--test-timeout=180000", "src/test/js/" + script)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .putAll(Map.of(
                        "EARSHOT_URL", api.stack().url(),
                        "EARSHOT_API_KEY", api.headers().get("x-api-key"),
                        "EARSHOT_EMAIL", api.newUser(false),
                        "EARSHOT_PASSWORD", Api.PASSWORD));

        int exit = builder.start().waitFor();

        assertThat(exit).as(Files.readString(output)).isZero();
    }
}
