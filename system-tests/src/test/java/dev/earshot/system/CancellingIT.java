package dev.earshot.system;

import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CancellingIT {
    private final Api api = Api.newAccount("{credits: 1000}");

    @BeforeEach
    void resetReddit() {
        FakeReddit.reset();
    }

    @Test
    void aCancelledRunKeepsAndPaysForWhatItStoredAndItsJobStops() {
        FakeReddit.onSearch(null, FakeReddit.page(0, 200, null));
        FakeReddit.answerThreadsAndPeopleSlowly(300);
        JsonNode run = api.start(api.newDataset(), prompt("coffee", "reddit", "{count: 200}"));
        eventually(() -> assertThat(api.mentionsOf(run)).isNotEmpty());

        JsonNode cancelled = api.post(Api.pathOf(run) + "/cancel", "{}").data();

        int stored = cancelled.path("mentions_count").intValue();
        assertThat(statusOf(cancelled)).isEqualTo("failed");
        assertThat(cancelled.path("cancelled").booleanValue()).isTrue();
        assertThat(stored).isBetween(1, 199);
        api.post(Api.pathOf(run) + "/cancel", "{}").refused(409, "run_already_finished");
        api.awaitSpent(stored);
        eventually(() -> assertThat(Database.column(
                        "pipeline-worker", "SELECT 1 FROM job WHERE task_instance LIKE '%s/%%'", api.accountId()))
                .isEmpty());
        Api.replay("dataset-run-updates", run.path("created_at").asText());
        assertThat(api.ended(run)).isEqualTo(cancelled);
        assertThat(api.mentionsOf(run)).hasSize(stored);
    }

    @Test
    void cancellingAnAudienceRunMakesRoomForTheNext() {
        FakeReddit.answerThreadsAndPeopleSlowly(5000);
        String source = api.imported(lines(post("a", "{}")));
        JsonNode run = api.profile(source, 10);

        assertThat(api.post(Api.pathOf(run) + "/cancel", "{}")
                        .data()
                        .path("cancelled")
                        .booleanValue())
                .isTrue();

        JsonNode next = api.post(
                        Api.pathOf(run).replaceFirst("/\\w+$", ""),
                        json(
                                "{source_dataset_id: '%s', total_profile_count: 5, providers: {reddit: 'archive'}}",
                                source))
                .data(202);
        assertThat(api.ended(next).path("cancelled").booleanValue()).isFalse();
        api.awaitSpent(3);
    }
}
