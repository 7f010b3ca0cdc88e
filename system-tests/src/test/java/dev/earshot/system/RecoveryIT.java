package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecoveryIT {
    private static final int IMPORTED = 15_000;

    private final Api api = Api.newAccount("{credits: 2000}");

    @Test
    void everyKindOfRunEndsWholeAndIsChargedOnceWhenItsWorkerIsKilled() throws IOException {
        serveSlowly();
        String source = api.imported(lines(posts("s", 300)));
        byte[] file = Bodies.gzip(lines(Stream.concat(Stream.of("broken"), posts("i", IMPORTED))));
        JsonNode upload = api.upload(api.newDataset(), "?embed=false", file).data(202);
        JsonNode search = api.start(api.newDataset(), Bodies.prompt("coffee", "reddit", "{count: 200}"));
        JsonNode audience = api.profile(source, 300);
        JsonNode bought = api.start(api.newDataset(), Bodies.prompt("coffee", "tiktok", "{num_comments_per_post: 0}"));
        await().atMost(Duration.ofSeconds(60))
                .until(() -> Stream.of(upload, search, audience).allMatch(this::hasResults) && FakeApify.isPolled());

        Earshot.stack().kill("pipeline-worker");
        FakeApify.runsAre("SUCCEEDED");

        List<JsonNode> ended =
                Stream.of(upload, search, audience).map(api::ended).toList();
        assertThat(column(ended, "/status/type")).containsOnly("completed");
        assertThat(column(ended, "/report/sources/0/count")).containsExactly(String.valueOf(IMPORTED), "200", "300");
        assertThat(ended.get(0).path("mentions_count").intValue()).isEqualTo(IMPORTED);
        assertThat(ended.get(0).at("/report/problems")).hasSize(1);
        assertThat(api.mentionsOf(search))
                .hasSize(200)
                .allMatch(mention -> mention.path("comments").size() == 1);
        assertThat(api.everyPage("/v1/audience_profiles", "{}")).hasSize(300);
        assertThat(ids(api.mentionsOf(api.ended(bought)))).containsExactly("7");
        assertThat(FakeApify.started()).hasSize(1);
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(api.get("/v1/me").data().path("usage"))
                        .isEqualTo(json("{credits_total: 2000, credits_used: 1101, credits_held: 0}")));
    }

    private boolean hasResults(JsonNode run) {
        return api.get(Api.pathOf(run)).data().at("/report/sources/0/count").intValue() > 0;
    }

    private static void serveSlowly() {

        FakeReddit.reset();
        FakeApify.actor("clockworks~tiktok-scraper", "{webVideoUrl: 'https://www.tiktok.com/@ann/video/7'}");
        FakeApify.runsAre("RUNNING");
        FakeReddit.onSearch(null, FakeReddit.page(0, 200, null));
        FakeReddit.answerThreadsAndPeopleSlowly(300);
    }

    private static Stream<JsonNode> posts(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(n -> post(prefix + n, "{}"));
    }
}
