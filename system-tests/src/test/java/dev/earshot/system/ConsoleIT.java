package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gateway's part of the console: its page, its cookie, and passwords. */
class ConsoleIT {
    private static final String OWN_PAGE = "X-Earshot-Console";

    private final Api account = Api.newAccount();
    private final String email = account.newUser(false);
    private final Api visitor = new Api(null, Map.of());

    @ParameterizedTest
    @ValueSource(strings = {"/", "/settings/", "/datasets/ds_1/mentions"})
    void everyPageFindsItsScriptAndAllowsNoOther(String path) {
        Response page = visitor.request().get(path);
        String base = page.htmlPath().getString("html.head.base.@href");

        assertThat(URI.create(path).resolve(base)).hasPath("/");
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'", "require-trusted-types-for")
                .doesNotContain("unsafe");
        assertThat(visitor.request().get("/console/app.js").header("Cache-Control"))
                .isEqualTo("no-cache");
    }

    @Test
    void theCookieCountsOnlyFromTheConsolesOwnPages() {
        Api browser = browserOf(Api.PASSWORD);
        Api console = browser.with(OWN_PAGE, "1");

        assertThat(console.get("/v1/me").data().at("/user/email").asText()).isEqualTo(email);
        browser.post("/v1/datasets", "{}").refused(401, "unauthorized");
        console.with("Sec-Fetch-Site", "same-site").get("/v1/me").refused(401, "unauthorized");
        assertThat(console.request().post("/mcp/").statusCode()).isEqualTo(401);
        assertThat(browser.with("Origin", "https://elsewhere.example")
                        .with("Access-Control-Request-Method", "POST")
                        .with("Access-Control-Request-Headers", OWN_PAGE)
                        .request()
                        .options("/v1/datasets")
                        .header("Access-Control-Allow-Origin"))
                .isNull();
        assertThat(signIn(visitor, Api.PASSWORD).statusCode()).isEqualTo(403);
        assertThat(browser.request().delete("/console/session").statusCode()).isEqualTo(403);
    }

    @Test
    void signingOutEndsTheSessionItself() {
        Api console = browserOf(Api.PASSWORD).with(OWN_PAGE, "1");

        assertThat(console.request().delete("/console/session").statusCode()).isEqualTo(204);
        console.get("/v1/me").refused(401, "unauthorized");
    }

    @Test
    void aChangedPasswordEndsEveryOtherConnection() {
        Api console = browserOf(Api.PASSWORD).with(OWN_PAGE, "1");
        Api script = account.signedIn(email);
        assertThat(Api.column(console.get("/v1/connections").data(), "/current"))
                .containsExactly("false", "true");

        console.post("/v1/me/password", "{current_password: 'a guess', password: 'a newer password'}")
                .invalidAt("body.current_password");
        console.post("/v1/me/password", json("{current_password: '%s', password: 'short'}", Api.PASSWORD))
                .invalidAt("body.password");
        script.get("/v1/me").data();
        assertThat(console.post(
                                "/v1/me/password",
                                json("{current_password: '%s', password: 'a newer password'}", Api.PASSWORD))
                        .status())
                .isEqualTo(204);

        script.get("/v1/me").refused(401, "unauthorized");
        console.get("/v1/me").data();
        assertThat(signIn(console, Api.PASSWORD).statusCode()).isEqualTo(401);
        browserOf("a newer password").with(OWN_PAGE, "1").get("/v1/me").data();
    }

    @Test
    void onlyAnAdministratorSetsAnothersPassword() {
        Api console = browserOf(Api.PASSWORD).with(OWN_PAGE, "1");
        String path = "/v1/users/" + console.get("/v1/me").data().at("/user/id").asText() + "/password";

        account.asNewUser().post(path, "{password: 'a newer password'}").refused(403, "forbidden");
        assertThat(account.post(path, "{password: 'a newer password'}").status())
                .isEqualTo(204);

        console.get("/v1/me").refused(401, "unauthorized");
        browserOf("a newer password").with(OWN_PAGE, "1").get("/v1/me").data();
    }

    private Api browserOf(String password) {
        String cookie = signIn(visitor.with(OWN_PAGE, "1"), password).header("Set-Cookie");
        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Strict");
        return visitor.with("Cookie", cookie.split(";")[0]);
    }

    private Response signIn(Api from, String password) {
        return from.request()
                .contentType("application/json; charset=UTF-8")
                .body(json("{email: '%s', password: '%s'}", email, password).toString())
                .post("/console/session");
    }
}
