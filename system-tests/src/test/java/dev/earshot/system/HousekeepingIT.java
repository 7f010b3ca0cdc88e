package dev.earshot.system;

import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.client.WireMock;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens after minutes or days. The tests move times back in the databases. */
class HousekeepingIT {
    private final Api api = Api.newAccount("{credits: 100}");

    @BeforeEach
    void resetReddit() {
        FakeReddit.reset();
    }

    @Test
    void aRunWhoseJobIsLostGetsAnother() {
        JsonNode run = withoutAJob();
        FakeReddit.onSearch(null, FakeReddit.page(0, 2, null));

        silence(run, 1);

        assertThat(api.mentionsOf(api.ended(run))).hasSize(2);
    }

    @Test
    void fiveAttemptsWithoutProgressFailARunAndFreeItsCredits() {
        JsonNode run = withoutAJob();

        silence(run, 5);

        assertThat(api.ended(run).at("/status/steps/0/error_message").asText())
                .isEqualTo("5 attempts in a row made no progress. The last ended because no worker received it.");
        api.awaitSpent(0);
    }

    @Test
    void aHoldIsFreedWhenItsRunWasNeverSavedAndSettledWhenItsEndWasMissed() {
        String ended =
                api.search(prompt("coffee", "sample", "{count: 20}")).path("id").asText();
        api.awaitSpent(20);
        String young = "dr_" + "1".repeat(27);

        Database.column("api-gateway", """
                DELETE FROM charge WHERE id = '%2$s';
                UPDATE account SET micro_credits_used = 0, micro_credits_held = 27e6 WHERE id = '%1$s';
                INSERT INTO hold VALUES ('%2$s', '%1$s', 'dataset', 20e6, now(), 'epoch'),
                                        ('dr_%3$s', '%1$s', 'dataset', 4e6, now() - interval '6 minutes', 'epoch'),
                                        ('%4$s', '%1$s', 'dataset', 3e6, now() - interval '4 minutes', 'epoch')""", api.accountId(), ended, "0".repeat(27), young);

        eventually(() -> assertThat(api.get("/v1/me").data().path("usage"))
                .isEqualTo(json("{credits_total: 100, credits_used: 20, credits_held: 3}")));
    }

    @Test
    void whatIsDeletedOrOldIsPurgedAndAReplayDoesNotReviveIt() {
        String since = Instant.now().toString();
        String dataset = api.with("Idempotency-Key", "old").newDataset();
        api.importInto(dataset, lines(post("a", "{}")));
        String audience =
                api.ended(api.profile(dataset, 1)).path("audience_dataset_id").asText();
        api.delete("/v1/datasets/" + dataset);
        api.delete("/v1/audience_datasets/" + audience);
        api.awaitSpent(3);
        String leftOver = """
                SELECT name FROM container WHERE account_id = '%1$s' AND name IS NOT NULL
                UNION ALL SELECT id FROM run WHERE account_id = '%1$s'
                UNION ALL SELECT topic FROM outbox WHERE sent_at < now() - interval '1 day'
                UNION ALL SELECT id FROM idempotency_key WHERE created_at < now() - interval '1 day'""";

        for (String service : List.of("dataset-service", "audience-service")) {
            assertThat(Database.column(service, leftOver, api.accountId()))
                    .contains(service.startsWith("dataset") ? "Dataset" : "Audience");
            Database.column(service, """
                    UPDATE container SET deleted_at = now() - interval '8 days' WHERE account_id = '%s';
                    UPDATE outbox SET sent_at = sent_at - interval '25 hours';
                    UPDATE idempotency_key SET created_at = now() - interval '25 hours'""", api.accountId());
        }

        for (String owner : List.of("dataset", "audience")) {
            eventually(() -> assertThat(Database.column(owner + "-service", leftOver, api.accountId()))
                    .isEmpty());
            Api.replay(owner + "-changes", since);
            assertThat(Database.column(owner + "-service", leftOver, api.accountId()))
                    .isEmpty();
        }
    }

    private JsonNode withoutAJob() {
        JsonNode run = FakeReddit.startHangingRun(api, api.newDataset());
        eventually(() -> Earshot.platforms().verify(WireMock.anyRequestedFor(WireMock.urlPathEqualTo("/search"))));
        eventually(() -> assertThat(statusOf(api.get(Api.pathOf(run)).data())).isEqualTo("working"));
        Database.column("pipeline-worker", "DELETE FROM job WHERE task_instance LIKE '%s/%%'", api.accountId());
        return run;
    }

    private static void silence(JsonNode run, int stalledAttempts) {
        Database.column("dataset-service", """
                UPDATE outbox SET sent_at = now() - interval '5 minutes' WHERE key = '%1$s';
                UPDATE run SET heard_at = now() - interval '5 minutes', stalled_attempts = %2$d WHERE id = '%1$s'""", run.path("id").asText(), stalledAttempts);
    }
}
