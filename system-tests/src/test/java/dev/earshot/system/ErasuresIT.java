package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErasuresIT {
    private final Api api = Api.newAccount();

    @Test
    void aPersonGoesFromEveryServiceAndNothingBringsThemBack() {
        FakeReddit.reset();
        String since = Instant.now().toString();
        byte[] file = lines(
                post("a", "{author: 'Leaves_9q', selftext: 'Private words'}"),
                post("b", "{}"),
                comment("c", "b", "{author: 'leaves_9Q'}"),
                comment("d", "b", "{}"));
        String dataset = api.imported(file);
        JsonNode audience = api.ended(api.profile(dataset, 10));
        Api other = Api.newAccount();
        other.imported(file);

        api.post("/v1/erasures", "{source: 'reddit', username: 'u/LEAVES_9Q'}").data(202);

        eventually(() -> assertGone(dataset, audience));
        assertThat(api.importInto(dataset, file).at("/report/warnings").toString())
                .contains("erased");
        api.importInto(
                dataset,
                lines(
                        post("a", "{author: '[deleted]', selftext: 'Private words'}"),
                        comment("c", "b", "{author: '[deleted]'}")));
        Stream.of("dataset-run-updates", "audience-run-updates", "erasures").forEach(topic -> Api.replay(topic, since));
        assertGone(dataset, audience);
        assertThat(other.mentions("{}")).hasSize(2);
        assertThat(String.join("", Kafka.read("erasures")))
                .contains(api.accountId())
                .doesNotContainIgnoringCase("leaves_9q");
    }

    @Test
    void aThemeNoLongerNamesOrQuotesTheirPosts() {
        String dataset =
                api.search(prompt("coffee", "sample", "{}")).path("dataset_id").asText();
        String detection = api.post("/v1/pattern_detections", json("{dataset_id: '%s'}", dataset))
                .data(202)
                .path("run_id")
                .asText();
        String pattern = "/v1/patterns/"
                + api.get("/v1/pattern_detections/" + detection + "?wait=60")
                        .data()
                        .path("pattern_id")
                        .asText();
        JsonNode typical = api.get(pattern).data().at("/items/0/post_refs/0");
        String author = Database.column(
                        "dataset-service",
                        "SELECT author ->> 'username' FROM mention WHERE source = 'sample' AND post_id = '%s'",
                        typical.path("id").asText())
                .get(0);

        api.post("/v1/erasures", json("{source: 'sample', username: '%s'}", author))
                .data(202);

        eventually(() ->
                assertThat(api.get(pattern).data().at("/items/0/post_refs")).doesNotContain(typical));
        assertThat(api.get(pattern).data().at("/items/0/synopsis").asText()).doesNotContain("For example");
    }

    @Test
    void anotherTablesRowWithTheSameIdIsNotTheirs() {
        api.imported(lines(json("{id: '1', author: 'leaves', text: 'Mine'}")));
        api.post("/v1/erasures", "{source: 'other', username: 'leaves'}").data(202);
        eventually(() -> assertThat(api.mentions("{}")).isEmpty());

        api.imported(lines(json("{id: '1', text: 'Mine'}")));
        api.imported(lines(json("{id: '1', text: 'Unrelated'}")));

        assertThat(column(api.mentions("{}"), "/text")).containsExactly("Unrelated");
    }

    @Test
    void aReplayDoesNotBringBackAnEarlierTextOfTheirRow() {
        String since = Instant.now().toString();
        String dataset = api.imported(lines(json("{id: '2', text: 'Two'}")));
        api.importInto(dataset, lines(json("{id: '2', author: 'leaves', text: 'Two, edited'}")));
        api.post("/v1/erasures", "{source: 'other', username: 'leaves'}").data(202);
        eventually(() -> assertThat(api.mentions("{}")).isEmpty());

        Api.replay("dataset-run-updates", since);

        assertThat(api.mentions("{}")).isEmpty();
    }

    @Test
    void whatWasStoredWithoutANameGoesOnceItTurnsOutToBeTheirs() {
        String dataset = api.imported(
                lines(post("a", "{author: '[deleted]'}"), post("b", "{}"), comment("c", "b", "{author: '[deleted]'}")));
        api.post("/v1/erasures", "{source: 'reddit', username: 'leaves'}").data(202);

        api.imported(lines(post("a", "{author: 'leaves'}"), comment("c", "b", "{author: 'leaves'}")));

        assertThat(api.mentions("{}"))
                .singleElement()
                .satisfies(mention -> assertThat(mention.path("comments")).isEmpty());
        assertThat(api.get("/v1/datasets/" + dataset)
                        .data()
                        .path("mentions_count")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void aRequestThatCouldEraseNobodyIsRefused() {
        api.post("/v1/erasures", "{source: 'myspace', username: 'x'}").invalidAt("body.source");
        api.post("/v1/erasures", "{source: 'x', username: ' @ '}").invalidAt("body.username");
        api.post("/v1/erasures", "{source: 'x', username: 'https://x.com/ann'}").invalidAt("body.username");
    }

    private void assertGone(String dataset, JsonNode audienceRun) {
        assertThat(api.mentions("{}"))
                .singleElement()
                .satisfies(mention -> assertThat(ids(mention.path("comments"))).containsExactly("t1_d"));
        assertThat(column(api.everyPage("/v1/audience_profiles", "{}"), "/username"))
                .containsExactlyInAnyOrder("by_b", "by_d");
        assertThat(api.get("/v1/datasets/" + dataset)
                        .data()
                        .path("mentions_count")
                        .intValue())
                .isEqualTo(1);
        assertThat(api.get("/v1/audience_datasets/"
                                + audienceRun.path("audience_dataset_id").asText())
                        .data()
                        .path("profile_count")
                        .intValue())
                .isEqualTo(2);
    }
}
