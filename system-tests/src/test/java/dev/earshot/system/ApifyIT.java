package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ApifyIT {
    private static final String VIDEO = "https://www.tiktok.com/@ann/video/9007199254740993";

    private final Api api = Api.newAccount();

    @BeforeEach
    void serveOneVideo() {
        FakeReddit.reset();
        FakeApify.runsAre("SUCCEEDED");
        FakeApify.actor(
                "clockworks~tiktok-scraper",
                "{webVideoUrl: '" + VIDEO
                        + "', text: '这个电池\\u0000续航太差了', authorMeta: {name: 'ann'}, playCount: '3000000000', diggCount: -1, commentCount: 1}",
                "{noResults: true}");
    }

    @Test
    void aSearchHasItsCommentsAndItsPeopleHaveProfiles() {
        FakeApify.actor(
                "operator~comments",
                "{cid: '1', videoWebUrl: '" + VIDEO + "', text: 'Agreed', uniqueId: 'bob', diggCount: 2}");
        FakeApify.actor(
                "clockworks~tiktok-profile-scraper",
                "{webVideoUrl: '" + VIDEO + "', authorMeta: {name: 'Ann', fans: 12000}}");

        JsonNode run = api.search(Bodies.prompt("电池", "tiktok", "{}"));
        JsonNode mention = api.mentions("{filters: [[{type: 'keyword', operator: 'is', value: '电池续航'}]]}")
                .get(0);
        api.ended(api.post(
                        "/v1/audience_datasets/" + api.newAudience() + "/runs",
                        json("{source_dataset_id: %s}", run.path("dataset_id")))
                .data(202));

        assertThat(run.at("/report/sources/0"))
                .isEqualTo(
                        json(
                                "{source: 'tiktok', provider: 'apify', outcome: 'ok', count: 1, detail: 'Skipped 1 record with no post in it.'}"));
        assertThat(Stream.of("/id", "/num_views", "/unknown_counts/0", "/comments/0/author/title")
                        .map(field -> mention.at(field).asText()))
                .containsExactly("9007199254740993", "3000000000", "num_likes", "@bob");
        assertThat(column(api.everyPage("/v1/audience_profiles", "{sort: 'follower_count'}"), "/follower_count"))
                .containsExactly("12000", "null");
        assertThat(FakeApify.started()).hasSize(3);
    }

    @Test
    void deletingADatasetAbortsItsActor() {
        FakeApify.runsAre("RUNNING");
        JsonNode run = api.start(api.newDataset(), Bodies.prompt("tea", "tiktok", "{}"));
        await().atMost(Duration.ofSeconds(60)).until(FakeApify::isPolled);

        api.delete("/v1/datasets/" + run.path("dataset_id").asText());

        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(FakeApify.isAborted()).isTrue());
    }

    @Test
    void anActorThatSendsDemoRowsIsBlockedAndNotQuiet() {
        FakeApify.actor("apidojo~twitter-scraper-lite", "{demo: true}", "{demo: true}");

        JsonNode run = api.search(Bodies.prompt("What do people say about tea, its price and its taste?", "x", "{}"));

        assertThat(Api.statusOf(run)).isEqualTo("failed");
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("blocked");
        assertThat(run.at("/report/skipped").intValue()).isEqualTo(2);
        assertThat(FakeApify.started()).hasSize(1);
    }
}
