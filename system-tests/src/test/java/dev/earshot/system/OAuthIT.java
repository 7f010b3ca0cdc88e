package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Text;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OAuthIT {
    private final Api account = Api.newAccount();
    private final String email = account.newUser(false);
    private final Api visitor = fromANewPlace();
    private final Host host = Host.registeredAt(visitor, "{}");

    @Test
    void aRefusedClientIsLedToTheAuthorizationServer() {
        String base = Earshot.stack().url();
        for (String path : List.of("/mcp", "/mcp/")) {
            Response refusal = visitor.request().post(path);
            assertThat(refusal.statusCode()).isEqualTo(401);
            assertThat(refusal.header("WWW-Authenticate"))
                    .isEqualTo("Bearer resource_metadata=\"%s/.well-known/oauth-protected-resource%s\"", base, path);
            assertThat(read("/.well-known/oauth-protected-resource" + path).retain("resource", "authorization_servers"))
                    .isEqualTo(json("{resource: '%s', authorization_servers: ['%s']}", base + path, base));
        }
        assertThat(read("/.well-known/oauth-protected-resource")
                        .path("resource")
                        .asText())
                .isEqualTo(base);
        assertThat(read("/.well-known/oauth-authorization-server"))
                .isEqualTo(read("/mcp/.well-known/oauth-authorization-server"));
        assertThat(read("/.well-known/oauth-authorization-server")
                        .path("token_endpoint")
                        .asText())
                .isEqualTo(base + "/mcp/oauth/token");
        visitor.get("/.well-known/openid-configuration").refused(404, "not_found");
    }

    @Test
    void aTokenActsAsItsUserOnRestAndOnMcp() {
        String state = "a \"b\" <c> &d=é";
        Map<String, String> returned = Host.returned(host.submit(
                host.page(json("{}").put("state", state).toString()),
                " " + email.toUpperCase(Locale.ROOT),
                Api.PASSWORD));
        Api user = userOf(host.redeem(
                returned.get("code"),
                "{resource: '%s/mcp/'}".formatted(Earshot.stack().url())));

        assertThat(returned)
                .containsEntry("state", state)
                .containsEntry("iss", Earshot.stack().url());
        assertThat(user.get("/v1/me").data().at("/user/email").asText()).isEqualTo(email);
        assertThat(new Mcp(user.with("x-api-key", "bz_live_wrong"))
                        .result("buzzabout__ask", "{prompt: 'tea'}")
                        .path("text")
                        .asText())
                .contains("no datasets");
        new Mcp(user.with("x-api-key", account.headers().get("x-api-key")))
                .refused("buzzabout__ask", "{prompt: 'tea'}", 403, "forbidden");
        assertThat(account.bearing(account.headers().get("x-api-key"))
                        .get("/v1/me")
                        .data()
                        .path("user")
                        .isNull())
                .isTrue();
    }

    @Test
    void aCodeNeedsItsClientVerifierAndAddressAndEndsItsConnectionWhenItComesAgain() {
        String code = host.codeFor(email);
        String otherClient = Host.registeredAt(visitor, "{}").id();
        for (String wrong : List.of(
                "{code_verifier: '%s'}".formatted("w".repeat(43)),
                "{redirect_uri: 'http://127.0.0.1:10/callback'}",
                "{client_id: '%s'}".formatted(otherClient),
                "{grant_type: 'refresh_token', refresh_token: '%s'}".formatted(code))) {
            assertThat(errorOf(host.redeem(code, wrong))).as(wrong).isEqualTo("invalid_grant");
        }
        assertThat(errorOf(host.redeem(code, "{code_verifier: null}"))).isEqualTo("invalid_request");
        assertThat(errorOf(host.redeem(code, "{resource: 'https://elsewhere.example/mcp'}")))
                .isEqualTo("invalid_target");
        assertThat(errorOf(host.redeem(code, "{grant_type: 'password'}"))).isEqualTo("unsupported_grant_type");

        List<JsonNode> answers = Api.atOnce(8, () -> host.redeem(code, "{}"));

        List<JsonNode> granted =
                answers.stream().filter(answer -> answer.has("access_token")).toList();
        assertThat(granted).hasSize(1);
        userOf(granted.get(0)).get("/v1/me").refused(401, "unauthorized");
    }

    @Test
    void anOldCodeIsRefused() {
        String code = host.codeFor(email);
        Database.column(
                "api-gateway",
                "UPDATE ticket SET expires_at = now() WHERE hash = 'sha256:%s'".formatted(Text.sha256(code)));

        assertThat(errorOf(host.redeem(code, "{}"))).isEqualTo("invalid_grant");
    }

    @Test
    void refreshTokensRotateAndAnOldOneEndsTheConnection() {
        JsonNode first = host.redeem(host.codeFor(email), "{}");
        JsonNode second = host.refresh(first);
        userOf(second).get("/v1/me").data();

        assertThat(errorOf(host.refresh(first))).isEqualTo("invalid_grant");

        assertThat(errorOf(host.refresh(second))).isEqualTo("invalid_grant");
        assertThat(userOf(second).get("/v1/me").response().header("WWW-Authenticate"))
                .endsWith("error=\"invalid_token\"");
    }

    @Test
    void theUserTheHostOrAnAdministratorCanEndAConnection() {
        List<JsonNode> tokens = Stream.generate(() -> host.redeem(host.codeFor(email), "{}"))
                .limit(3)
                .toList();
        Api user = userOf(tokens.get(2));
        JsonNode connections = user.get("/v1/connections?order=asc").data();
        assertThat(column(connections, "/client_name")).containsExactly("Tests", "Tests", "Tests");

        user.delete("/v1/connections/" + connections.at("/0/id").asText());
        host.post("revoke", json("{token: %s}", tokens.get(1).path("refresh_token")));
        assertThat(tokens.stream().map(each -> userOf(each).get("/v1/me").status()))
                .containsExactly(401, 401, 200);

        account.delete("/v1/users/" + user.get("/v1/me").data().at("/user/id").asText());
        user.get("/v1/me").refused(401, "unauthorized");
        assertThat(errorOf(host.refresh(tokens.get(2)))).isEqualTo("invalid_grant");
    }

    @Test
    void noCodeGoesToAnUnregisteredAddressOrWithoutPkce() {
        for (String wrong : List.of(
                "{redirect_uri: 'http://127.0.0.1:9/callback/'}",
                "{redirect_uri: 'https://elsewhere.example/callback'}",
                "{client_id: 'unknown'}",
                "{client_id: 'earshot'}")) {
            Response page = host.page(wrong);
            assertThat(page.statusCode()).as(wrong).isEqualTo(400);
            assertThat(page.asString()).contains("cannot be connected").doesNotContain("<form");
        }
        for (String weak : List.of(
                "{code_challenge_method: 'plain'}", "{code_challenge_method: null}", "{code_challenge: null}")) {
            assertThat(Host.returned(host.page(weak)))
                    .containsEntry("error", "invalid_request")
                    .containsEntry("state", "s");
        }
        assertThat(Host.registeredAt(visitor, "{redirect_uris: ['https://site.example/back']}")
                        .page("{redirect_uri: null, response_type: 'token'}")
                        .statusCode())
                .isEqualTo(400);
        assertThat(host.submit(host.page("{redirect_uri: 'http://127.0.0.1:4321/callback'}"), email, Api.PASSWORD)
                        .header("Location"))
                .startsWith("http://127.0.0.1:4321/callback?code=");
    }

    @Test
    void theFormCannotBeForgedOrFramedAndShowsANameAsText() {
        Host hostile = Host.registeredAt(visitor, "{client_name: '<script>alert(1)</script>{fields}\\u202e'}");
        Response page = hostile.page("{}");
        ObjectNode fields = Host.fieldsOf(page)
                .put("email", email)
                .put("password", Api.PASSWORD)
                .put("decision", "allow");

        assertThat(page.asString()).contains("<bdi>&lt;script&gt;alert(1)&lt;/script&gt;{fields}</bdi>");
        assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
        assertThat(page.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain("Secure");
        assertThat(Stream.of(
                                hostile.submit(Map.of(), fields),
                                hostile.submit(hostile.page("{}").cookies(), fields),
                                hostile.at(visitor.with("Origin", "https://elsewhere.example"))
                                        .submit(page.cookies(), fields))
                        .map(Response::statusCode))
                .containsOnly(403);
        assertThat(hostile.submit(page.cookies(), fields.deepCopy().put("redirect_uri", "https://elsewhere.example/"))
                        .statusCode())
                .isEqualTo(400);
        assertThat(Host.returned(hostile.submit(page.cookies(), fields.put("decision", "deny"))))
                .containsEntry("error", "access_denied")
                .doesNotContainKey("code");
    }

    @Test
    void guessesAreStoppedOnBothWaysInWithoutLockingTheUserOutElsewhere() {
        Response page = host.page("{}");
        List<Integer> statuses =
                Api.atOnce(14, () -> host.submit(page, email, "a guess").statusCode());
        JsonNode right = json("{email: '%s', password: '%s'}", email, Api.PASSWORD);

        assertThat(statuses).filteredOn(status -> status == 401).hasSize(10);
        assertThat(host.submit(page, email, Api.PASSWORD).asString()).contains("Too many attempts");
        Answer refusal = visitor.post("/v1/sign_in", right);
        refusal.refused(429, "too_many_requests");
        assertThat(refusal.response().headers().getValues("Retry-After"))
                .singleElement()
                .matches(seconds -> Integer.parseInt(seconds) > 60);
        fromANewPlace().post("/v1/sign_in", right).data();
        fromANewPlace()
                .post("/v1/sign_in", "{email: 'nobody@example.com', password: 'a guess'}")
                .refused(401, "invalid_credentials");
    }

    @Test
    void rightPasswordsThatComeAtOnceLockNobodyOut() {
        JsonNode right = json("{email: '%s', password: '%s'}", email, Api.PASSWORD);

        assertThat(Api.atOnce(24, () -> visitor.post("/v1/sign_in", right).status()))
                .contains(200);

        visitor.post("/v1/sign_in", right).data();
    }

    @Test
    void aClientWithASecretMustShowIt() {
        Host confidential = Host.registeredAt(visitor, "{token_endpoint_auth_method: 'client_secret_post'}");
        String secret = confidential.registration().path("client_secret").asText();
        String code = confidential.codeFor(email);
        String basic =
                Base64.getEncoder().encodeToString((confidential.id() + ":" + secret).getBytes(StandardCharsets.UTF_8));

        assertThat(errorOf(confidential.redeem(code, "{}"))).isEqualTo("invalid_client");
        JsonNode tokens = confidential.redeem(code, "{client_secret: '%s'}".formatted(secret));
        userOf(confidential.at(visitor.with("Authorization", "Basic " + basic)).refresh(tokens))
                .get("/v1/me")
                .data();
    }

    @Test
    void registrationIsCheckedAndLimited() {
        assertThat(errorOf(Host.bodyOf(Host.register(visitor, "{redirect_uris: ['javascript://x/%0Aalert(1)']}"))))
                .isEqualTo("invalid_redirect_uri");
        assertThat(errorOf(Host.bodyOf(Host.register(visitor, "{grant_types: ['implicit']}"))))
                .isEqualTo("invalid_client_metadata");

        List<Response> answers =
                Stream.generate(() -> Host.register(visitor, "{}")).limit(60).toList();

        assertThat(answers.subList(58, 60)).extracting(Response::statusCode).containsExactly(201, 429);
        assertThat(answers.get(59).header("Retry-After")).isNotNull();
    }

    @Test
    void aClientThatNobodyUsesExpires() {
        Host used = Host.registeredAt(visitor, "{}");
        used.redeem(used.codeFor(email), "{}");
        String both = "id IN ('%s', '%s')".formatted(host.id(), used.id());

        Database.column(
                "api-gateway", "UPDATE oauth_client SET expires_at = expires_at - interval '25 hours' WHERE " + both);

        assertThat(host.post("token", json("{grant_type: 'refresh_token', refresh_token: 'any'}"))
                        .statusCode())
                .isEqualTo(401);
        eventually(() -> assertThat(Database.column("api-gateway", "SELECT id FROM oauth_client WHERE " + both))
                .containsExactly(used.id()));
    }

    @Test
    void onlyAnAdministratorManagesKeysAndUsers() {
        Api user = account.signedIn(email);
        Api administrator = account.signedIn(account.newUser(true));

        for (String path : List.of("/v1/keys", "/v1/users")) {
            user.get(path).refused(403, "forbidden");
            user.post(path, "{}").refused(403, "forbidden");
            user.delete(path + "/" + administrator.get(path).data().at("/0/id").asText())
                    .refused(403, "forbidden");
        }
        administrator.post("/v1/keys", "{}").data(201);
    }

    /** The shared stack takes itself to be behind one proxy. */
    private static Api fromANewPlace() {
        return new Api(
                null,
                Map.of(
                        "X-Forwarded-For",
                        "fd00:%x:%x::1".formatted(new Random().nextInt(1 << 16), new Random().nextInt(1 << 16))));
    }

    private ObjectNode read(String path) {
        return (ObjectNode) Host.bodyOf(visitor.request().get(path));
    }

    private Api userOf(JsonNode tokens) {
        return account.bearing(tokens.path("access_token").asText());
    }

    private static String errorOf(JsonNode answer) {
        return answer.path("error").asText();
    }
}
