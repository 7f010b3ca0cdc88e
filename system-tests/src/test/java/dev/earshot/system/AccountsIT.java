package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private final Api admin = Api.admin();

    @Test
    void aKeyWorksUntilItIsRevokedAndIsNotStored() {
        Api first = Api.newAccount();
        JsonNode key = admin.post("/admin/v1/accounts/" + first.accountId() + "/keys", "{}")
                .data(201);
        Api second = Api.withKey(key.path("api_key").asText());

        assertThat(second.get("/v1/me").data().path("account_id").asText()).isEqualTo(first.accountId());
        assertThat(Database.column("api-gateway", "SELECT k::text FROM api_key k"))
                .isNotEmpty()
                .noneMatch(row -> row.contains(key.path("api_key").asText().substring(8)));
        assertThat(admin.delete("/admin/v1/keys/" + key.path("id").asText()).status())
                .isEqualTo(204);
        second.get("/v1/me").refused(401, "unauthorized");
        assertThat(first.get("/v1/me").status()).isEqualTo(200);
    }

    @Test
    void anAccountManagesItsOwnKeys() {
        Api api = Api.newAccount();
        JsonNode issued = api.post("/v1/keys", "{name: 'Reports'}").data(201);
        String secret = issued.path("api_key").asText();

        JsonNode listed = Api.withKey(secret).get("/v1/keys").data();
        assertThat(Api.column(listed, "/name")).containsExactly("Reports", "null");
        assertThat(secret).endsWith(listed.at("/0/ending").asText());
        assertThat(api.delete("/v1/keys/" + issued.path("id").asText()).status())
                .isEqualTo(204);
        Api.withKey(secret).get("/v1/me").refused(401, "unauthorized");
        assertThat(Api.atOnce(22, () -> api.post("/v1/keys", "{}").status()))
                .filteredOn(status -> status == 201)
                .hasSize(19);
        api.post("/v1/keys", "{}").refused(409, "too_many_keys");
    }

    @Test
    void anAccountManagesItsOwnUsers() {
        Api api = Api.newAccount();
        JsonNode ann = Bodies.json("{email: 'Ann.%s@example.com', password: 'long enough'}", UUID.randomUUID());
        JsonNode user = api.post("/v1/users", ann).data(201);

        assertThat(user.path("email").asText()).startsWith("ann.");
        assertThat(user.path("administrator").booleanValue()).isFalse();
        api.post("/v1/users", ann).refused(409, "email_already_used");
        assertThat(api.get("/v1/users").data()).containsExactly(user);
        assertThat(api.delete("/v1/users/" + user.path("id").asText()).status()).isEqualTo(204);
        api.delete("/v1/users/" + user.path("id").asText()).refused(404, "user_not_found");
    }

    @Test
    void anApiKeyOpensNoAdminRouteAndTheTokenNoApiRoute() {
        Api.newAccount().get("/admin/v1/accounts").refused(401, "unauthorized");
        admin.get("/v1/datasets").refused(401, "unauthorized");
    }

    @Test
    void anEmailAddressNamesOneUserWhosePasswordIsHashed() {
        Api.newAccount("{email: 'Owner@Example.com', password: '" + "long password ".repeat(10) + "'}");

        admin.post("/admin/v1/accounts", "{name: 'Twin', email: 'owner@example.com', password: 'another one'}")
                .refused(409, "email_already_used");
        admin.post("/admin/v1/accounts", "{name: 'Half', email: 'half@example.com'}")
                .invalidAt("body.password");
        assertThat(Api.column(admin.get("/admin/v1/accounts").data(), "/name")).doesNotContain("Twin");
        assertThat(Database.column("api-gateway", "SELECT password_hash FROM account_user"))
                .isNotEmpty()
                .allMatch(hash -> hash.startsWith("$2a$"));
    }

    @Test
    void aRunHoldsItsMaximumAndPaysForWhatItStored() {
        Api api = Api.newAccount("{credits: 500.5}");
        JsonNode run = api.search(prompt("cold brew", "sample", "{count: 500}"));
        int stored = run.path("mentions_count").intValue();

        awaitUsage(api, json("{credits_total: 500.5, credits_used: %d, credits_held: 0}", stored));
        assertThat(api.get("/v1/me/usage_history").data()).singleElement().satisfies(charge -> {
            assertThat(charge.path("run_id")).isEqualTo(run.path("id"));
            assertThat(charge.path("credits").intValue()).isEqualTo(stored).isBetween(40, 150);
        });
        String path = "/v1/datasets/" + api.newDataset() + "/runs";
        api.post(path, prompt("tea", "sample", "{count: 500}")).refused(402, "insufficient_credits_dataset_run");
        assertThat(api.get(path).data()).isEmpty();
        admin.post("/admin/v1/accounts/" + api.accountId() + "/credits", "{amount: 200}")
                .data();
        assertThat(api.post(path, prompt("tea", "sample", "{count: 500}")).status())
                .isEqualTo(202);
    }

    @Test
    void runsThatStartAtOnceCannotOverspendAndDeletingReturnsTheirCredits() {
        FakeReddit.reset();
        FakeReddit.onSearch(null, FakeReddit.page(0, 0, null).withFixedDelay(15_000));
        Api api = Api.newAccount("{credits: 250}");
        String path = "/v1/datasets/" + api.newDataset();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Integer>> calls = IntStream.range(0, 8)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> api.post(path + "/runs", prompt("x", "reddit", "{count: 100}"))
                                .status(),
                        threads))
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join).sorted())
                .containsExactly(202, 202, 402, 402, 402, 402, 402, 402);
        threads.shutdown();
        awaitUsage(api, json("{credits_total: 250, credits_used: 0, credits_held: 200}"));
        api.delete(path);
        awaitUsage(api, json("{credits_total: 250, credits_used: 0, credits_held: 0}"));
    }

    @Test
    void anImportIsFreeAndAProfileCostsThree() {
        Api api = Api.newAccount("{credits: 30}");
        String source = api.imported(Bodies.lines(Bodies.post("a", "{}"), Bodies.post("b", "{}")));
        String path = "/v1/audience_datasets/" + api.newAudience() + "/runs";
        String body = "{source_dataset_id: '%s', total_profile_count: %d, providers: {reddit: 'archive'}}";

        api.post(path, json(body, source, 11)).refused(402, "insufficient_credits_audience_dataset_run");
        api.ended(api.post(path, json(body, source, 10)).data(202));
        awaitUsage(api, json("{credits_total: 30, credits_used: 6, credits_held: 0}"));
    }

    @Test
    void anUnmeteredAccountIsCountedButTakesNoCredits() {
        Api api = Api.newAccount();
        api.search(prompt("coffee", "sample", "{count: 20}"));

        awaitUsage(api, json("{credits_total: null, credits_used: 20, credits_held: 0}"));
        admin.post("/admin/v1/accounts/" + api.accountId() + "/credits", "{amount: 1}")
                .refused(400, "bad_request");
        admin.post("/admin/v1/accounts/" + api.accountId() + "/credits", "{amount: -1}")
                .invalidAt("body.amount");
    }

    @Test
    void aKeyPastItsRateIsToldWhenToComeBack() {
        Api api = Api.newAccount("{requests_per_second: 1}");
        Answer limited = Stream.generate(() -> api.get("/v1/datasets"))
                .limit(50)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();

        limited.refused(429, "too_many_requests");
        assertThat(Stream.of("Retry-After", "RateLimit-Limit", "RateLimit-Remaining", "RateLimit-Reset")
                        .map(limited.response()::header))
                .containsExactly("1", "1", "0", "1");
    }

    private static void awaitUsage(Api api, JsonNode usage) {
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(
                        () -> assertThat(api.get("/v1/me").data().path("usage")).isEqualTo(usage));
    }
}
