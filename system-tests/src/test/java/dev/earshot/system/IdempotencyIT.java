package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class IdempotencyIT {
    private final Api api = Api.newAccount("{credits: 25}");
    private final Api keyed = api.with("Idempotency-Key", "once");

    @Test
    void requestsAtOnceMakeOneRunAlthoughTheCreditsSufficeOnlyForOne() {
        String dataset = api.newDataset();

        List<JsonNode> answers = Api.atOnce(12, () -> keyed.start(dataset, prompt("coffee", "sample", "{count: 20}")));

        assertThat(Set.copyOf(answers)).hasSize(1);
        assertThat(api.get("/v1/datasets/" + dataset + "/runs").data()).hasSize(1);
        api.awaitSpent(20);
        assertThat(keyed.start(dataset, prompt("coffee", "sample", "{count: 20}")))
                .isEqualTo(answers.get(0));
        keyed.post("/v1/datasets/" + dataset + "/runs", prompt("tea", "sample", "{}"))
                .refused(422, "idempotency_key_reused");
    }

    @Test
    void aKeyHoldsWithinOneAccountAndPathAndIgnoresTheBodysLayout() {
        JsonNode first = keyed.post("/v1/datasets", "{name: 'x', other: 1}").data(201);

        assertThat(keyed.call("POST", "/v1/datasets", keyed.request().body("{ \"other\":1,\n\"name\":\"x\" }"))
                        .data(201))
                .isEqualTo(first);
        assertThat(keyed.newAudience()).startsWith("ad_").isEqualTo(keyed.newAudience());
        assertThat(Api.newAccount().with("Idempotency-Key", "once").newDataset())
                .isNotEqualTo(first.path("id").asText());
        assertThat(keyed.post("/v1/mentions", "{}").data()).isEmpty();
    }

    @Test
    void aRefusalIsNotRememberedAndAKeyIsFreeAfterADay() {
        keyed.post("/v1/datasets", "{}").invalidAt("body.name");
        String first = keyed.newDataset();

        Database.column("dataset-service", "UPDATE idempotency_key SET created_at = now() - interval '25 hours'");

        assertThat(keyed.newDataset()).isNotEqualTo(first);
        api.with("Idempotency-Key", "k".repeat(256))
                .post("/v1/datasets", "{name: 'x'}")
                .invalidAt("header.idempotency-key");
    }

    @Test
    void anUploadIsTheSameByItsFilesAndItsParameters() {
        String dataset = api.newDataset();
        JsonNode first =
                keyed.upload(dataset, "?embed=false", lines(post("a", "{}"))).data(202);

        assertThat(keyed.upload(dataset, "?embed=false", lines(post("a", "{}"))).data(202))
                .isEqualTo(first);
        keyed.upload(dataset, "?embed=false", lines(post("b", "{}"))).refused(422, "idempotency_key_reused");
        keyed.upload(dataset, "", lines(post("a", "{}"))).refused(422, "idempotency_key_reused");
        assertThat(ids(api.mentionsOf(api.ended(first)))).containsExactly("t3_a");
        assertThat(Database.column(
                        "dataset-service",
                        "SELECT run_id FROM upload_chunk WHERE created_at > '%s' AND run_id NOT IN (SELECT id FROM run)",
                        first.path("created_at").asText()))
                .isEmpty();
    }

    @Test
    void creditsAreGrantedOnceAndAKeptKeyIsNotReadable() {
        Api admin = Api.admin().with("Idempotency-Key", UUID.randomUUID().toString());
        String account = "/admin/v1/accounts/" + api.accountId();

        List<JsonNode> grants = Api.atOnce(
                4, () -> admin.post(account + "/credits", "{amount: 5}").data());
        JsonNode key = admin.post(account + "/keys", "{}").data(201);

        assertThat(column(grants, "/usage/credits_total")).containsOnly("30");
        assertThat(admin.post(account + "/keys", "{}").data(201)).isEqualTo(key);
        assertThat(Database.column("api-gateway", "SELECT answer FROM idempotency_key"))
                .isNotEmpty()
                .noneMatch(answer -> answer.contains("bz_live"));
    }
}
