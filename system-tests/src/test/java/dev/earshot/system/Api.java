package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A client of a stack, by default the shared one. Every answer that it gets is checked against the OpenAPI document. */
record Api(Installation stack, String accountId, Map<String, String> headers) {

    static final String PASSWORD = "long enough, with é and spaces";

    Api(String accountId, Map<String, String> headers) {
        this(Earshot.stack(), accountId, headers);
    }

    static Api admin() {
        return adminOf(Earshot.stack());
    }

    private static Api adminOf(Installation stack) {
        return new Api(stack, null, Map.of("x-admin-token", stack.adminToken()));
    }

    static Api withKey(String key) {
        return new Api(null, Map.of("x-api-key", key));
    }

    static Api newAccount() {
        return newAccount("{}");
    }

    static Api newAccount(String plan) {
        return newAccount(Earshot.stack(), plan);
    }

    static Api newAccount(Installation stack, String plan) {
        var body = json("{name: 'Tests', requests_per_second: 5000}").setAll(json(plan));
        JsonNode account = adminOf(stack).post("/admin/v1/accounts", body).data(201);
        return new Api(
                stack,
                account.path("id").asText(),
                Map.of("x-api-key", account.path("api_key").asText()));
    }

    /** Replays a topic of the shared stack from that time on, and gives the replay once it has completed. */
    static JsonNode replay(String topic, String from) {
        return finished(admin().post("/admin/v1/replays", json("{topic: '%s', from: '%s'}", topic, from))
                .data(202));
    }

    static JsonNode finished(JsonNode replay) {
        String path = "/admin/v1/replays/" + replay.path("id").asText();
        eventually(() ->
                assertThat(admin().get(path).data().path("status").asText()).isEqualTo("completed"));
        return admin().get(path).data();
    }

    static <T> List<T> atOnce(int count, Supplier<T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        List<CompletableFuture<T>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(call, threads))
                .limit(count)
                .toList();
        threads.shutdown();
        return calls.stream().map(CompletableFuture::join).toList();
    }

    /** The same account, as a new user who has signed in. */
    Api asNewUser() {
        return signedIn(newUser(false));
    }

    /** Gives their e-mail address. */
    String newUser(boolean administrator) {
        String email = UUID.randomUUID() + "@example.com";
        post("/v1/users", json("{email: '%s', password: '%s', administrator: %s}", email, PASSWORD, administrator))
                .data(201);
        return email;
    }

    Api signedIn(String email) {
        return bearing(post("/v1/sign_in", json("{email: '%s', password: '%s'}", email, PASSWORD))
                .data()
                .path("access_token")
                .asText());
    }

    Api bearing(String token) {
        return new Api(stack, accountId, Map.of("Authorization", "Bearer " + token));
    }

    /** In a new chat, or in that of an earlier answer. */
    JsonNode ask(String message, JsonNode... earlier) {
        return post(
                        "/v1/ask",
                        json("{}")
                                .put("message", message)
                                .put(
                                        "chat_id",
                                        earlier.length == 0
                                                ? null
                                                : earlier[0].path("chat_id").asText()))
                .data();
    }

    Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(stack, accountId, more);
    }

    /** Waits until the ledger has settled every run, at exactly this price. */
    void awaitSpent(int credits) {
        eventually(() -> assertThat(
                        ((ObjectNode) get("/v1/me").data().path("usage")).retain("credits_used", "credits_held"))
                .isEqualTo(json("{credits_used: %d, credits_held: 0}", credits)));
    }

    /** Starts a run in a new audience dataset. */
    JsonNode profile(String dataset, int count) {
        return post(
                        "/v1/audience_datasets/" + newAudience() + "/runs",
                        json("{source_dataset_id: '%s', total_profile_count: %d}", dataset, count))
                .data(202);
    }

    Answer get(String path) {
        return call("GET", path, request());
    }

    Answer delete(String path) {
        return call("DELETE", path, request());
    }

    /** A string is read as {@link Bodies#json} reads it. */
    Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    Answer send(String method, String path, Object body) {
        String text = (body instanceof String relaxed ? json(relaxed) : body).toString();
        return call(
                method, path, request().contentType("application/json").body(text.getBytes(StandardCharsets.UTF_8)));
    }

    RequestSpecification request() {
        var patience = HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", 90_000);
        return RestAssured.given()
                .config(RestAssured.config().httpClient(patience))
                .baseUri(stack.url())
                .urlEncodingEnabled(false)
                .headers(headers);
    }

    Answer call(String method, String path, RequestSpecification request) {
        Response response = request.request(method, path);
        OpenApi.check(method, path, response.statusCode(), response.asString());
        return new Answer(response);
    }

    String newDataset() {
        return post("/v1/datasets", "{name: 'Dataset'}").data(201).path("id").asText();
    }

    String newAudience() {
        return post("/v1/audience_datasets", "{name: 'Audience'}")
                .data(201)
                .path("id")
                .asText();
    }

    JsonNode start(String dataset, Object body) {
        return post("/v1/datasets/" + dataset + "/runs", body).data(202);
    }

    /** Runs a search in a new dataset, and gives the run once it has ended. */
    JsonNode search(Object body) {
        return ended(start(newDataset(), body));
    }

    Answer upload(String dataset, String query, byte[]... files) {
        RequestSpecification request = request();
        for (int i = 0; i < files.length; i++) {
            request.multiPart("file", "file" + (i + 1), files[i]);
        }
        return call("POST", "/v1/datasets/" + dataset + "/imports" + query, request);
    }

    JsonNode importInto(String dataset, byte[]... files) {
        return ended(upload(dataset, "?embed=false", files).data(202));
    }

    /** Gives the id of a new dataset that holds the files. */
    String imported(byte[]... files) {
        String dataset = newDataset();
        assertThat(statusOf(importInto(dataset, files))).isEqualTo("completed");
        return dataset;
    }

    JsonNode ended(JsonNode run) {
        JsonNode read = get(pathOf(run) + "?wait=60").data();
        assertThat(statusOf(read)).as(read.toString()).isIn("completed", "failed");
        return read;
    }

    List<JsonNode> mentions(String body) {
        return everyPage("/v1/mentions", body);
    }

    List<JsonNode> mentionsOf(JsonNode run) {
        return mentions("{dataset_ids: [%s]}".formatted(run.path("dataset_id")));
    }

    List<JsonNode> everyPage(String path, String body) {
        List<JsonNode> rows = new ArrayList<>();
        ObjectNode request = json("{limit: 100}").setAll(json(body));
        while (true) {
            Answer page = post(path, request);
            page.data().forEach(rows::add);
            JsonNode cursor = page.body().path("cursor");
            assertThat(page.body().path("has_next").booleanValue()).isEqualTo(cursor.isTextual());
            if (cursor.isNull()) {
                return rows;
            }
            assertThat(request.replace("cursor", cursor)).isNotEqualTo(cursor);
        }
    }

    static String pathOf(JsonNode run) {
        String container = run.has("dataset_id")
                ? "datasets/" + run.path("dataset_id").asText()
                : "audience_datasets/" + run.path("audience_dataset_id").asText();
        return "/v1/" + container + "/runs/" + run.path("id").asText();
    }

    static String statusOf(JsonNode run) {
        return run.at("/status/type").asText();
    }

    static List<String> column(Iterable<JsonNode> rows, String pointer) {
        List<String> values = new ArrayList<>();
        rows.forEach(row -> values.add(row.at(pointer).asText()));
        return values;
    }

    static List<String> ids(Iterable<JsonNode> rows) {
        return column(rows, "/id");
    }
}
