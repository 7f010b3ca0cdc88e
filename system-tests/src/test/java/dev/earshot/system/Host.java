package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import io.restassured.response.Response;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An MCP host that has registered itself, with its user's browser. */
record Host(Api api, JsonNode registration) {
    static final String REDIRECT = "http://127.0.0.1:9/callback";

    /** The example of RFC 7636. */
    private static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";

    private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";
    private static final Pattern HIDDEN = Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"");

    static Response register(Api api, String metadata) {
        return api.request()
                .contentType("application/json; charset=UTF-8")
                .body(json("{client_name: 'Tests', redirect_uris: ['%s']}", REDIRECT)
                        .setAll(json(metadata))
                        .toString())
                .post("/mcp/oauth/register");
    }

    static Host registeredAt(Api api, String metadata) {
        Response answer = register(api, metadata);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(201);
        return new Host(api, bodyOf(answer));
    }

    static JsonNode bodyOf(Response answer) {
        return Json.read(answer.asString(), JsonNode.class);
    }

    /** What a redirect brings back to the host. */
    static Map<String, String> returned(Response redirect) {
        assertThat(redirect.statusCode()).as(redirect.asString()).isEqualTo(303);
        return Arrays.stream(
                        URI.create(redirect.header("Location")).getRawQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    static ObjectNode fieldsOf(Response page) {
        ObjectNode fields = json("{}");
        HIDDEN.matcher(page.asString())
                .results()
                .forEach(field -> fields.put(
                        field.group(1),
                        field.group(2)
                                .replace("&quot;", "\"")
                                .replace("&#39;", "'")
                                .replace("&lt;", "<")
                                .replace("&gt;", ">")
                                .replace("&amp;", "&")));
        return fields;
    }

    String id() {
        return registration.path("client_id").asText();
    }

    Host at(Api other) {
        return new Host(other, registration);
    }

    Response page(String changes) {
        JsonNode query = json(
                        "{response_type: 'code', client_id: '%s', redirect_uri: '%s', state: 's', code_challenge: '%s', code_challenge_method: 'S256'}",
                        id(), REDIRECT, CHALLENGE)
                .setAll(json(changes));
        return api.request().redirects().follow(false).get("/mcp/oauth/authorize?" + encoded(query));
    }

    Response submit(Response page, String email, String password) {
        return submit(
                page.cookies(),
                fieldsOf(page).put("email", email).put("password", password).put("decision", "allow"));
    }

    Response submit(Map<String, String> cookies, JsonNode fields) {
        return api.request()
                .cookies(cookies)
                .redirects()
                .follow(false)
                .contentType("application/x-www-form-urlencoded")
                .body(encoded(fields))
                .post("/mcp/oauth/authorize");
    }

    String codeFor(String email) {
        return returned(submit(page("{}"), email, Api.PASSWORD)).get("code");
    }

    JsonNode redeem(String code, String changes) {
        return bodyOf(post(
                "token",
                json(
                                "{grant_type: 'authorization_code', code: '%s', code_verifier: '%s', redirect_uri: '%s'}",
                                code, VERIFIER, REDIRECT)
                        .setAll(json(changes))));
    }

    JsonNode refresh(JsonNode tokens) {
        return bodyOf(
                post("token", json("{grant_type: 'refresh_token', refresh_token: %s}", tokens.path("refresh_token"))));
    }

    Response post(String endpoint, ObjectNode fields) {
        return api.request()
                .contentType("application/x-www-form-urlencoded")
                .body(encoded(json("{client_id: '%s'}", id()).setAll(fields)))
                .post("/mcp/oauth/" + endpoint);
    }

    /** A null leaves its field out. */
    private static String encoded(JsonNode fields) {
        return fields.propertyStream()
                .filter(field -> !field.getValue().isNull())
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue().asText(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }
}
