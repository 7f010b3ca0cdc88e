package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplaysIT {
    private final Api api = Api.newAccount("{credits: 100}");
    private final String since = Instant.now().toString();

    @Test
    void overIntactDataNothingChanges() {
        String edited = api.imported(lines(post("a", "{selftext: 'First', retrieved_on: 1700000500}")));
        for (int n = 0; n < 4; n++) {
            api.importInto(edited, lines(post("a", "{selftext: 'Edit " + n + "', retrieved_on: 1700000500}")));
        }
        api.send("PATCH", "/v1/datasets/" + edited, "{name: 'Renamed'}").data();
        api.delete("/v1/datasets/" + api.imported(lines(post("b", "{}"))));
        JsonNode search = api.search(prompt("cold brew", "sample", "{count: 20}"));
        api.awaitSpent(20);
        List<Object> before =
                List.of(api.mentions("{}"), api.get("/v1/datasets").data(), api.ended(search));

        Stack.Result replayed = Earshot.stack()
                .command("replay", "dataset-changes", "dataset-run-updates", "dataset-run-requested", "--from", since);

        assertThat(replayed.output())
                .contains("Replaying dataset-changes")
                .containsPattern("dataset-run-requested: [1-9]\\d* events applied");
        assertThat(List.of(api.mentions("{}"), api.get("/v1/datasets").data(), api.ended(search)))
                .isEqualTo(before);
        api.awaitSpent(20);
    }

    @Test
    void whatIsMissingWithinTheSpanIsFilledIn() {
        api.imported(lines(post("a", "{}"), comment("gone1", "a", "{}")));
        String between = Instant.now().toString();
        api.imported(lines(post("b", "{}"), comment("gone2", "b", "{}")));
        Database.column("dataset-service", "DELETE FROM comment WHERE id LIKE 't1_gone_'");

        JsonNode started = Api.admin()
                .post("/admin/v1/replays", json("{topic: 'dataset-run-updates', from: '%s', to: '%s'}", since, between))
                .data(202);

        assertThat(Api.finished(started).path("events").intValue()).isPositive();
        assertThat(column(api.mentions("{}"), "/comments/0/id")).containsExactlyInAnyOrder("t1_gone1", "");
    }

    @Test
    void aDeadLetterIsStoredOnceItsCauseIsGone() {
        Database.column("dataset-service", "ALTER TABLE mention ADD CONSTRAINT faulty CHECK (post_id <> 't3_refused')");
        JsonNode run;
        try {
            run = api.importInto(api.newDataset(), lines(post("refused", "{}")));
            eventually(() -> assertThat(String.join("", Kafka.read("dataset-run-updates-dead-letters")))
                    .contains("t3_refused"));
            assertThat(Api.replay("dataset-run-updates-dead-letters", since)
                            .path("skipped")
                            .intValue())
                    .isEqualTo(1);
        } finally {
            Database.column("dataset-service", "ALTER TABLE mention DROP CONSTRAINT faulty");
        }
        assertThat(run.at("/status/steps/0/error_message").asText()).contains("dead-letter");

        Api.replay("dataset-run-updates-dead-letters", since);

        assertThat(ids(api.mentionsOf(run))).containsExactly("t3_refused");
        assertThat(statusOf(api.ended(run))).isEqualTo("failed");
    }

    @Test
    void aBadRequestNamesItsField() {
        Api admin = Api.admin();
        admin.post("/admin/v1/replays", "{topic: '__consumer_offsets', from: '2026-01-01T00:00:00Z'}")
                .invalidAt("body.topic");
        admin.post("/admin/v1/replays", "{topic: 'erasures', from: '2026-01-01'}")
                .invalidAt("body.from");
        admin.post("/admin/v1/replays", "{topic: 'erasures', from: '2026-01-02T00:00:00Z', to: '2026-01-01T00:00:00Z'}")
                .invalidAt("body.to");
        admin.get("/admin/v1/replays/rpl_unknown").refused(404, "replay_not_found");
        assertThat(Earshot.stack().command("replay", "nothing").exit()).isEqualTo(1);
    }
}
