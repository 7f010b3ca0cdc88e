package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.internal.JobCensus;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.contracts.internal.Turn;
import io.restassured.RestAssured;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One account cannot reach another's data, get round the gateway, or take a service's memory. */
class IsolationIT {
    private final Api owner = Api.newAccount();
    private final Api stranger = Api.newAccount();

    /** The routes come from the OpenAPI document, so a new one with an id of a new kind fails here until it is covered. */
    @Test
    void everyRouteWithAnIdIsNotFoundForAnotherAccount() {
        Api ownerUser = owner.signedIn(owner.newUser(true));
        Api otherUser = stranger.signedIn(stranger.newUser(true));
        Map<String, String> ids = thingsOf(ownerUser);
        List<String> called = new ArrayList<>();

        OpenApi.DOCUMENT
                .path("paths")
                .forEachEntry((template, route) -> Stream.of("get", "post", "patch", "delete")
                        .filter(method -> route.has(method) && template.startsWith("/v1/") && template.contains("{"))
                        .forEach(method -> {
                            String path = Pattern.compile("(\\w+)/\\{\\w+}")
                                    .matcher(template)
                                    .replaceAll(part -> part.group(1) + "/"
                                            + Objects.requireNonNull(ids.get(
                                                    part.group(1).equals("runs")
                                                            ? template.split("/")[2] + "/runs"
                                                            : part.group(1))));
                            Answer answer = otherUser.send(method.toUpperCase(Locale.ROOT), path, "{name: 'Taken'}");
                            assertThat(answer.body().path("error_code").asText())
                                    .as(method + " " + template)
                                    .endsWith(template.startsWith("/v1/chats") ? "not_found" : "_not_found");
                            if (method.equals("get")) {
                                ownerUser.get(path).data();
                            }
                            called.add(path);
                        }));

        assertThat(called).hasSizeGreaterThan(20);
        assertIdsInBodiesAreNotFound(ids);
        Stream.of("datasets", "audience_datasets", "chats", "me/usage_history")
                .forEach(list -> assertThat(otherUser.get("/v1/" + list).data()).isEmpty());
        Stream.of("users", "connections")
                .forEach(list -> assertThat(otherUser.get("/v1/" + list).data()).hasSize(1));
        Stream.of("mentions", "audience_profiles")
                .forEach(list ->
                        assertThat(stranger.post("/v1/" + list, "{}").data()).isEmpty());
    }

    @Test
    void aServiceAnswersNoOneWithoutASignedIdentity() {
        Map<String, String> settings = Earshot.stack().settingsOf("api-gateway");
        String claims = json("{sub: '%s', exp: 9999999999, metered: false, service: true}", owner.accountId())
                .toString();
        List<String> forged = List.of(
                "",
                base64("{\"alg\":\"none\"}") + "." + base64(claims) + ".",
                base64("{\"alg\":\"HS256\"}") + "." + base64(claims) + "." + base64("x".repeat(32)));
        List<String> routes = List.of(
                settings.get("EARSHOT_DATASET_SERVICE_URL") + "/v1/datasets",
                settings.get("EARSHOT_DATASET_SERVICE_URL") + Replayed.EVENTS,
                settings.get("EARSHOT_AUDIENCE_SERVICE_URL") + "/v1/audience_profiles",
                settings.get("EARSHOT_AUDIENCE_SERVICE_URL") + Replayed.EVENTS,
                settings.get("EARSHOT_RESEARCH_SERVICE_URL") + "/v1/ask",
                settings.get("EARSHOT_WORKER_URLS") + Dialogue.PATH,
                settings.get("EARSHOT_GATEWAY_INTERNAL_URL") + Turn.CHARGES,
                settings.get("EARSHOT_WORKER_URLS") + JobCensus.PATH,
                settings.get("EARSHOT_GATEWAY_INTERNAL_URL") + Hold.PATH);
        owner.newDataset();

        for (String identity : forged) {
            assertThat(routes)
                    .allSatisfy(route -> assertThat(RestAssured.given()
                                    .headers(owner.headers())
                                    .header("x-earshot-identity", identity)
                                    .post(route)
                                    .statusCode())
                            .isEqualTo(401));
            assertThat(stranger.with("x-earshot-identity", identity)
                            .get("/v1/datasets")
                            .data())
                    .isEmpty();
        }
        stranger.post("/v1/datasets/../.." + Replayed.EVENTS, "{}").refused(404, "not_found");
    }

    /** The services run with heaps of 256 to 384 MB, and end when one is full. */
    @Test
    void manyLargeOrDeepBodiesAtOnceKillNothing() {
        List<String> services = List.of("api-gateway", "dataset-service", "audience-service");
        List<Long> before = services.stream()
                .map(name -> Earshot.stack().process(name).pid())
                .toList();
        String wide = "{\"name\":\"x\",\"unknown\":[" + "{},".repeat(340_000) + "{}]}";

        for (String path : List.of("/v1/mentions", "/v1/audience_profiles", "/v1/audience_datasets", "/v1/users")) {
            assertThat(statusesOf(path, "[".repeat(1 << 20))).containsOnly(422);
            assertThat(statusesOf(path, " ".repeat(3 << 20))).containsOnly(413);
            assertThat(statusesOf(path, wide)).isSubsetOf(200, 201, 422);
        }

        assertThat(services.stream().map(name -> Earshot.stack().process(name).pid()))
                .isEqualTo(before);
    }

    private List<Integer> statusesOf(String path, String body) {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        return Api.atOnce(
                32,
                () -> stranger.call("POST", path, stranger.request().body(bytes))
                        .status());
    }

    private void assertIdsInBodiesAreNotFound(Map<String, String> ids) {
        JsonNode body = json(
                "{dataset_id: '%1$s', source_dataset_id: '%1$s', dataset_ids: ['%1$s'], audience_dataset_ids: ['%2$s'], group_by: 'source'}",
                ids.get("datasets"), ids.get("audience_datasets"));
        for (String way : List.of("", "/stats", "/export")) {
            stranger.post("/v1/mentions" + way, body).refused(404, "dataset_not_found");
            stranger.post("/v1/audience_profiles" + way, body).refused(404, "audience_dataset_not_found");
        }
        stranger.post("/v1/pattern_detections", body).refused(404, "dataset_not_found");
        Api third = Api.newAccount();
        third.post("/v1/audience_datasets/" + third.newAudience() + "/runs", body)
                .refused(404, "dataset_not_found");
        third.get("/v1/datasets/" + third.newDataset() + "/runs/" + ids.get("datasets/runs"))
                .refused(404, "dataset_run_not_found");
    }

    /** By the segment that precedes each id in a path. */
    private static Map<String, String> thingsOf(Api api) {
        JsonNode search = api.search(prompt("cold brew", "sample", "{}"));
        String dataset = search.path("dataset_id").asText();
        JsonNode audience = api.ended(api.profile(dataset, 3));
        String detection = api.post("/v1/pattern_detections", json("{dataset_id: '%s'}", dataset))
                .data(202)
                .path("run_id")
                .asText();
        String preview = "rp_" + dataset.substring("ds_".length());
        Database.column(
                "research-service",
                "INSERT INTO preview VALUES ('%s', '%s', 'tea', '[]', now())".formatted(preview, api.accountId()));
        Map<String, String> ids = new HashMap<>(Map.of(
                "chats", api.ask("hello").path("chat_id").asText(),
                "research_previews", preview,
                "connections", api.get("/v1/connections").data().at("/0/id").asText()));
        ids.putAll(Map.of(
                "datasets", dataset,
                "datasets/runs", search.path("id").asText(),
                "audience_datasets", audience.path("audience_dataset_id").asText(),
                "audience_datasets/runs", audience.path("id").asText(),
                "pattern_detections", detection,
                "patterns",
                        api.get("/v1/pattern_detections/" + detection + "?wait=60")
                                .data()
                                .path("pattern_id")
                                .asText(),
                "keys", api.get("/v1/keys").data().at("/0/id").asText(),
                "users", api.get("/v1/me").data().at("/user/id").asText()));
        return ids;
    }

    private static String base64(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }
}
