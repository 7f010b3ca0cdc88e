package dev.earshot.system;

import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Bodies.url;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.client.WireMock;
import dev.earshot.contracts.Json;
import dev.earshot.system.cluster.Cluster;
import dev.earshot.system.cluster.Layout;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Faults, with two copies of each service and the environment that the Kubernetes manifests give. The tests share one
 * cluster, and those that leave the workers alone come first, so that the slow call can overlap them.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag(OwnStacks.TAG)
class ClusterIT {
    private static final List<String> WORKERS = List.of("pipeline-worker-1", "pipeline-worker-2");

    private static Cluster cluster;
    private static Api patient;
    private static JsonNode slowRun;

    @BeforeAll
    static void startWithOneSlowCall() throws Exception {
        FakeReddit.reset();
        FakeReddit.on("/v1/traces", WireMock.ok());
        Earshot.platforms()
                .stubFor(FakeReddit.search(null)
                        .withQueryParam("q", WireMock.containing("patience"))
                        .atPriority(1)
                        .willReturn(FakeReddit.page(0, 3, null).withFixedDelay(70_000)));
        cluster = Cluster.start(Layout.ofKubernetes(
                Map.of("EARSHOT_OFFLINE", "true", "EARSHOT_TRACES_ENDPOINT", Earshot.platformsUrl()),
                Map.of(
                        "EARSHOT_REDDIT_BASE_URL",
                        Earshot.platformsUrl(),
                        "EARSHOT_REDDIT_CLIENT_ID",
                        "client",
                        "EARSHOT_REDDIT_CLIENT_SECRET",
                        Earshot.REDDIT_SECRET)));
        patient = Api.newAccount(cluster, "{}");
        slowRun = patient.start(patient.newDataset(), prompt("patience", "reddit", "{num_comments_per_post: 0}"));
    }

    @AfterAll
    static void stop() throws Exception {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    @Order(1)
    void aRunCanBeFollowedThroughLogsTracesAndMetrics() {
        String trace = "0af7651916cd43dd8448eb211c80319c";
        Api api = Api.newAccount(cluster, "{}");
        String dataset = api.newDataset();

        JsonNode run = api.with("traceparent", "00-" + trace + "-b7ad6b7169203331-01")
                .with("X-Request-Id", "mine-1")
                .start(dataset, prompt("cold brew", "sample", "{count: 20}"));
        String runId = api.ended(run).path("id").asText();

        assertThat(logIds("dataset-service")).contains(json("{request_id: 'mine-1', run_id: '%s'}", runId));
        assertThat(logIds("pipeline-worker")).contains(json("{run_id: '%s'}", runId));
        eventually(() -> assertThat(exportsOf(trace))
                .contains(
                        "api-gateway",
                        "dataset-service",
                        "pipeline-worker",
                        "job search",
                        "process dataset-run-updates",
                        "process dataset-changes"));
        eventually(() -> assertThat(metricsOf("dataset-service"))
                .contains(
                        "earshot_runs_unfinished 1.0",
                        "earshot_outbox_unsent_oldest_seconds 0.0",
                        "earshot_consumer_lag{topic=\"dataset-run-updates\"} 0.0",
                        "earshot_source_outcomes_total{outcome=\"ok\",provider=\"sample\",source=\"sample\"} 1.0")
                .containsPattern("earshot_runs_unfinished_oldest_seconds [1-9]"));
        eventually(() -> assertThat(metricsOf("pipeline-worker")).contains("earshot_jobs{state=\"running\"} 1.0"));
    }

    @Test
    @Order(2)
    void everyGaugeThatAnAlertNamesIsServed() throws IOException {
        List<String> named = Pattern.compile("earshot_[a-z_]+")
                .matcher(Files.readString(Path.of("../deploy/alerts.yml")))
                .results()
                .map(MatchResult::group)
                .toList();

        eventually(() -> assertThat(metricsOf("dataset-service") + metricsOf("pipeline-worker"))
                .contains(named));
    }

    @Test
    @Order(2)
    void eachStepOfSigningInAndOfMcpWorksOnAnotherCopy() {
        Api account = Api.newAccount(cluster, "{}");
        Api one = new Api(cluster.copy("api-gateway-1"), null, Map.of());
        Api other = new Api(cluster.copy("api-gateway-2"), null, Map.of());
        Host host = Host.registeredAt(one, "{}");
        Response page = host.at(other).page("{}");

        String code = Host.returned(host.submit(page, account.newUser(false), Api.PASSWORD))
                .get("code");
        String token = host.at(other).redeem(code, "{}").path("access_token").asText();

        Response handshake = new Mcp(one.bearing(token)).send(Mcp.INITIALIZE);
        assertThat(handshake.header("Mcp-Session-Id")).isNull();
        JsonNode answer = new Mcp(other.bearing(token)).result("buzzabout__ask", "{prompt: 'tea?'}");
        assertThat(new Mcp(one.bearing(token))
                        .result("buzzabout__ask", "{prompt: 'more', chat_id: %s}".formatted(answer.path("chat_id")))
                        .path("chat_id"))
                .isEqualTo(answer.path("chat_id"));
    }

    @Test
    @Order(3)
    void runsAreAcceptedWhileKafkaIsAway() throws Exception {
        var work = new Workload(cluster);

        cluster.signal("STOP", "kafka");
        try {
            work.start(4);
            eventually(() -> assertThat(metricsOf("dataset-service")).containsPattern("earshot_outbox_unsent [1-9]"));
        } finally {
            cluster.signal("CONT", "kafka");
        }

        work.assertWhole();
    }

    @Test
    @Order(4)
    void aStoppingServiceAnswersThoseWhoWait() throws Exception {
        Api api = Api.newAccount(cluster, "{}");
        JsonNode run = startHangingRun(api);
        var wait = CompletableFuture.supplyAsync(() -> api.get(Api.pathOf(run) + "?wait=60"));
        Thread.sleep(1000);

        cluster.signal("TERM", "dataset-service-1");
        cluster.signal("TERM", "dataset-service-2");

        assertThat(statusOf(wait.get().data())).isIn("pending", "working");
        eventually(() -> assertThat(cluster.logOf("dataset-service-1") + cluster.logOf("dataset-service-2"))
                .containsPattern("(?s)stopped in.*stopped in"));
        cluster.awaitReady();
        eventually(() -> api.post(Api.pathOf(run) + "/cancel", "{}").data());
    }

    @Test
    @Order(5)
    void aPlatformCallOfSeventySecondsIsMadeOnce() {
        eventually(() -> assertThat(patient.mentionsOf(patient.ended(slowRun))).hasSize(3));

        Earshot.platforms()
                .verify(
                        1,
                        WireMock.anyRequestedFor(WireMock.urlPathEqualTo("/search"))
                                .withQueryParam("q", WireMock.containing("patience")));
    }

    @Test
    @Order(6)
    void aFrozenWorkersJobsGoToTheOtherAndItDoesNoHarmWhenItWakes() throws Exception {
        var work = new Workload(cluster);
        JsonNode hanging = startHangingRun(patient);
        eventually(() -> assertThat(workerOf(hanging)).isPresent());
        String frozen = workerOf(hanging).orElseThrow();
        work.start(8);

        cluster.signal("STOP", frozen);
        try {
            eventually(() -> assertThat(metricsOf("dataset-service") + metricsOf("audience-service"))
                    .contains("earshot_attempts_lost_total{cause=\"crash\"}"));
        } finally {
            cluster.signal("CONT", frozen);
        }
        patient.post(Api.pathOf(hanging) + "/cancel", "{}").data();

        work.assertWhole();
    }

    @Test
    @Order(7)
    void runsEndWholeWhenKafkaLosesEverything() throws Exception {
        var work = new Workload(cluster);
        work.start(8);

        cluster.wipeKafka();
        work.start(4);

        work.assertWhole();
        cluster.awaitReady();
        assertThat(messagesOf("dataset-service")).contains("Kafka has lost the topic dataset-run-updates");
    }

    /** The usual seed kills Kafka, a worker, PostgreSQL and dataset-service. The long version: {@code -Dchaos.runs=200}, with any {@code -Dchaos.seed}. */
    @Test
    @Order(8)
    void runsEndWholeWhileProcessesAreKilledAtRandom() throws Exception {
        var random = new Random(Long.getLong("chaos.seed", 108));
        int runs = Integer.getInteger("chaos.runs", 16);
        var work = new Workload(cluster);
        Api user = Api.newAccount(cluster, "{}").asNewUser();
        Deque<String> victims = new ArrayDeque<>();

        for (int started = 0; started < runs; started += 4) {
            work.start(4);
            Thread.sleep(500 + random.nextInt(4000));
            if (victims.isEmpty()) {
                victims.addAll(oneOfEachKind(random));
            }
            cluster.signal("KILL", victims.remove());
        }
        cluster.awaitReady();
        work.assertWhole();
        assertThat(user.ask("Is this token still good?").path("text").asText()).contains("no datasets");
    }

    private static List<String> oneOfEachKind(Random random) {
        List<String> all = new ArrayList<>(cluster.processes());
        Collections.shuffle(all, random);
        Set<String> kinds = new HashSet<>();
        return all.stream()
                .filter(name -> kinds.add(name.replaceFirst("-\\d$", "")))
                .toList();
    }

    private static JsonNode startHangingRun(Api api) {
        FakeReddit.on("/comments/hangs", WireMock.notFound().withFixedDelay(80_000));
        return api.start(api.newDataset(), url("reddit", "https://www.reddit.com/r/coffee/comments/hangs/"));
    }

    private static Optional<String> workerOf(JsonNode run) {
        return WORKERS.stream()
                .filter(worker ->
                        linesOf(worker).anyMatch(line -> line.at("/mdc/run_id").equals(run.path("id"))))
                .findFirst();
    }

    /** The names in each batch of spans that has some of the trace. Protobuf holds texts and ids as they are. */
    private static String exportsOf(String trace) {
        String id = new String(HexFormat.of().parseHex(trace), StandardCharsets.ISO_8859_1);
        return Earshot.platforms().findAll(WireMock.postRequestedFor(WireMock.urlPathEqualTo("/v1/traces"))).stream()
                .map(export -> new String(export.getBody(), StandardCharsets.ISO_8859_1))
                .flatMap(batch -> Pattern.compile("(?s)" + Pattern.quote(id) + ".{70}")
                        .matcher(batch)
                        .results()
                        .map(span -> batch.replaceFirst("(?s).*?service\\.name(.{24}).*", "$1") + span.group()))
                .collect(Collectors.joining("\n"));
    }

    private static String metricsOf(String service) {
        return Stream.of("-1", "-2")
                .map(copy -> RestAssured.given()
                        .accept("text/plain")
                        .get(cluster.internalUrl(service + copy) + "/q/metrics")
                        .asString())
                .flatMap(String::lines)
                .filter(line -> line.startsWith("earshot_"))
                .map(line -> line.replace(",}", "}"))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<JsonNode> logIds(String service) {
        return linesOfBoth(service)
                .filter(line -> line.path("mdc").isObject())
                .<JsonNode>map(line -> ((ObjectNode) line.path("mdc")).retain("request_id", "run_id"))
                .toList();
    }

    private static String messagesOf(String service) {
        return linesOfBoth(service).map(line -> line.path("message").asText()).collect(Collectors.joining("\n"));
    }

    private static Stream<JsonNode> linesOfBoth(String service) {
        return Stream.concat(linesOf(service + "-1"), linesOf(service + "-2"));
    }

    private static Stream<JsonNode> linesOf(String copy) {
        try {
            return cluster.logOf(copy)
                    .lines()
                    .filter(line -> line.endsWith("}"))
                    .map(line -> Json.read(line, JsonNode.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
