package dev.earshot.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.up.Topology.Copy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServiceSettingsTest {
    private final Topology topology = Topology.plan(new Address("0.0.0.0", 8080), 2, new Ports(8080));
    private final Copy gateway = topology.copies().get(0);
    private final Copy secondWorker = topology.copies().stream()
            .filter(copy -> copy.name().equals("pipeline-worker-2"))
            .findFirst()
            .orElseThrow();

    @Test
    void onlyTheGatewayListensInPublicAndKnowsTheAdminToken() {
        ServiceSettings settings = settings(Map.of("EARSHOT_ADMIN_TOKEN", "token", "QUARKUS_HTTP_HOST", "0.0.0.0"));

        assertThat(settings.of(gateway))
                .containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0")
                .containsEntry("QUARKUS_MANAGEMENT_HOST", "127.0.0.1")
                .containsEntry("EARSHOT_ADMIN_TOKEN", "token");
        assertThat(settings.of(secondWorker))
                .containsEntry("QUARKUS_HTTP_HOST", "127.0.0.1")
                .doesNotContainKey("EARSHOT_ADMIN_TOKEN");
    }

    @Test
    void theGatewayKnowsEveryWorker() {
        assertThat(settings(Map.of()).of(gateway).get("EARSHOT_WORKER_URLS").split(","))
                .hasSize(2)
                .endsWith(secondWorker.http().url());
    }

    @Test
    void thePublicAddressIsOneThatAClientCanCall() {
        assertThat(settings(Map.of()).publicUrl()).isEqualTo("http://127.0.0.1:8080");
        assertThat(new Address("::1", 80).url()).isEqualTo("http://[::1]:80");
        assertThat(settings(Map.of("EARSHOT_PUBLIC_URL", "https://example.com/"))
                        .publicUrl())
                .isEqualTo("https://example.com");
    }

    @Test
    void aShellReadsBackWhateverAValueHolds() throws IOException {
        String value = "it's \"$HOME\" `id` \\ ;";
        String script = settings(Map.of("EARSHOT_X_TOKEN", value)).script(secondWorker);

        Process shell = new ProcessBuilder("sh", "-c", script + "printf %s \"$EARSHOT_X_TOKEN\"").start();

        assertThat(shell.getInputStream()).asString(StandardCharsets.UTF_8).isEqualTo(value);
    }

    private ServiceSettings settings(Map<String, String> environment) {
        DatabaseServer database = DatabaseServer.parse("postgresql://me:password@db/main");
        return new ServiceSettings(
                new Settings(Map.of(), environment), topology, database, Map.of(), "secret", "token");
    }
}
