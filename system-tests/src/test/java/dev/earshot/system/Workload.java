package dev.earshot.system;

import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs of every kind whose right results are known, started as a careful client would: again and again, with one key. */
final class Workload {
    private static final int FOUND = 30;
    private static final int IMPORTED = 1500;
    private static final int PROFILED = 20;

    private final Api api;
    private final String people;
    private final List<Started> runs = new ArrayList<>();

    private record Started(JsonNode run, int results, int credits) {}

    Workload(Installation installation) {
        serveReddit();
        this.api = Api.newAccount(installation, "{credits: 1000000}");
        this.people = api.imported(lines(IntStream.range(0, PROFILED).mapToObj(n -> post("s" + n, "{}"))));
    }

    /** Searches, imports and audience runs in turn. */
    void startNext() {
        int n = runs.size();
        if (n % 4 == 3) {
            String audience = surely(keyed -> keyed.post("/v1/audience_datasets", "{name: 'Audience'}")
                            .data(201))
                    .path("id")
                    .asText();
            JsonNode run = surely(keyed -> keyed.post(
                            "/v1/audience_datasets/" + audience + "/runs", json("{source_dataset_id: '%s'}", people))
                    .data(202));
            runs.add(new Started(run, PROFILED, 3 * PROFILED));
            return;
        }
        String dataset = surely(
                        keyed -> keyed.post("/v1/datasets", "{name: 'Dataset'}").data(201))
                .path("id")
                .asText();
        if (n % 4 == 1) {
            byte[] file = lines(IntStream.range(0, IMPORTED).mapToObj(row -> post("i" + (n * 100 + row), "{}")));
            runs.add(new Started(
                    surely(keyed -> keyed.upload(dataset, "?embed=false", file).data(202)), IMPORTED, 0));
        } else {
            JsonNode run = surely(keyed -> keyed.start(dataset, prompt("coffee", "reddit", "{count: " + FOUND + "}")));
            runs.add(new Started(run, FOUND, FOUND));
        }
    }

    void start(int count) {
        for (int i = 0; i < count; i++) {
            startNext();
        }
    }

    /** Nothing is lost, stuck or stored twice, and the ledger is exact. */
    void assertWhole() {
        for (Started started : runs) {
            String path = Api.pathOf(started.run());
            await().atMost(Duration.ofMinutes(10))
                    .ignoreExceptions()
                    .untilAsserted(
                            () -> assertThat(statusOf(api.get(path + "?wait=5").data()))
                                    .isIn("completed", "failed"));
            eventually(() -> assertThat(
                            api.get(path.substring(0, path.lastIndexOf('/'))).data())
                    .hasSize(1));
            JsonNode run = api.ended(started.run());
            assertThat(statusOf(run)).as(run.toString()).isEqualTo("completed");
            assertThat(run.path(run.has("dataset_id") ? "mentions_count" : "profile_count")
                            .intValue())
                    .isEqualTo(started.results());
            assertResults(run, started.results());
        }
        api.awaitSpent(runs.stream().mapToInt(Started::credits).sum());
    }

    private void assertResults(JsonNode run, int count) {
        List<JsonNode> rows = run.has("dataset_id")
                ? api.mentionsOf(run)
                : api.everyPage(
                        "/v1/audience_profiles",
                        "{audience_dataset_ids: [%s]}".formatted(run.path("audience_dataset_id")));
        assertThat(ids(rows)).hasSize(count).doesNotHaveDuplicates();
        if (run.path("kind").asText().equals("search")) {
            assertThat(rows).allMatch(mention -> mention.path("comments").size() == 1);
        }
        if (run.has("dataset_id")) {
            assertThat(api.get("/v1/datasets/" + run.path("dataset_id").asText())
                            .data()
                            .path("mentions_count")
                            .intValue())
                    .isEqualTo(count);
        }
    }

    private JsonNode surely(Function<Api, JsonNode> call) {
        Api keyed = api.with("Idempotency-Key", UUID.randomUUID().toString());
        var answer = new AtomicReference<JsonNode>();
        eventually(() -> answer.set(call.apply(keyed)));
        return answer.get();
    }

    private static void serveReddit() {
        FakeReddit.onSearch(null, FakeReddit.page(0, FOUND, null));
        FakeReddit.answerThreadsAndPeopleSlowly(600);
    }
}
