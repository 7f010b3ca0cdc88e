package dev.earshot.system;

import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.system.cluster.Cluster;
import dev.earshot.system.cluster.Layout;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The jars with the environment that docker-compose.yml gives them. No container is run. */
@Tag(OwnStacks.TAG)
class ComposeIT {
    @Test
    void theMainJobWorksWithTheComposeFilesSettings() throws Exception {
        try (Cluster cluster = Cluster.start(Layout.ofCompose(Map.of("EARSHOT_OFFLINE", "true")))) {
            Api api = Api.newAccount(cluster, "{credits: 100}");

            JsonNode search = api.search(prompt("cold brew", "sample", "{count: 20}"));
            JsonNode audience = api.ended(api.profile(search.path("dataset_id").asText(), 5));

            assertThat(api.mentionsOf(search)).hasSize(20);
            assertThat(audience.path("profile_count").intValue()).isEqualTo(5);
            api.awaitSpent(35);
            assertThat(cluster.logOf("api-gateway-1")).doesNotContain("Failed to export");
        }
    }
}
