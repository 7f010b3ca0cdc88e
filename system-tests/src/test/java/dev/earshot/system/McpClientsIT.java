package dev.earshot.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The official TypeScript SDK and the conformance suite, against the shared stack. They need {@code npm ci}, which {@code .ci/run} does. */
class McpClientsIT {
    @ParameterizedTest
    @ValueSource(strings = {"sdk.test.js", "conformance.test.js"})
    void passes(String script, @TempDir Path scratch) throws IOException, InterruptedException {
        assumeTrue(
                NodeTests.areInstalled() || System.getenv("EARSHOT_TEST_CLIENTS") != null,
                "Run npm ci to test with the official clients");
        Api api = Api.newAccount();
        var client = Map.of(
                "EARSHOT_API_KEY",
                api.headers().get("x-api-key"),
                "EARSHOT_EMAIL",
                api.newUser(false),
                "EARSHOT_PASSWORD",
                Api.PASSWORD);

        NodeTests.pass(scratch, client, "--test", "--test-timeout=180000", "src/test/js/" + script);
    }
}
