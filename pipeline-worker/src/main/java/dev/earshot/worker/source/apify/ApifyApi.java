package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Apify's API for running actors and reading what they stored. */
@Singleton
class ApifyApi {
    private static final int ROWS_A_CALL = 200;
    private static final int WAIT_SECONDS = 10;
    private static final Set<String> FINAL = Set.of("SUCCEEDED", "FAILED", "TIMED-OUT", "ABORTED");

    private final PlatformApi platform;

    /** A plan's limit on running actors must not hold back the calls that read and abort them. */
    private final PlatformApi starts;

    private final Optional<String> baseUrl;
    private final Optional<String> token;

    /** @param cost in US dollars, where Apify states it */
    record ActorRun(
            String id,
            String status,
            String datasetId,
            String storeId,
            @Nullable Instant startedAt,
            @Nullable BigDecimal cost) {
        boolean hasEnded() {
            return FINAL.contains(status);
        }

        String rows() {
            return datasetId.isEmpty() ? rowsOfRun(id) : "/datasets/" + Urls.encode(datasetId) + "/items";
        }
    }

    ApifyApi(
            PlatformApis apis,
            @ConfigProperty(name = "earshot.apify.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.apify.token") Optional<String> token) {
        Platform apify = Platform.named("Apify").countedFor(token.orElse("")).withErrors(this::explain);
        this.platform = apis.open(apify);
        this.starts = apis.open(apify.countedFor("starts"));
        this.baseUrl = baseUrl;
        this.token = token;
    }

    boolean isSetUp() {
        return token.isPresent();
    }

    Optional<String> baseUrl() {
        return baseUrl;
    }

    /** {@code maxItems} caps only an actor that charges by the result; {@code maxTotalChargeUsd} caps any. */
    ActorRun start(Launch launch, Duration timeout) throws Refusal, PlatformApi.InDoubt {
        Parameters limits = Parameters.of(
                        "maxTotalChargeUsd", launch.allowance().toPlainString())
                .and("maxItems", launch.maxItems())
                .and("timeout", timeout.toSeconds());
        JsonNode answer = starts.jsonOnce(request(runsOf(launch.actor()), limits)
                .posting("application/json", launch.input().toString()));
        return runOf(answer.path("data"))
                .orElseThrow(() -> new PlatformApi.InDoubt(platform.unreadable().detail()));
    }

    /** Answers when the run ends, or after some seconds. */
    ActorRun await(String id) throws Refusal {
        return run(request("/actor-runs/" + Urls.encode(id), Parameters.of("waitForFinish", WAIT_SECONDS)));
    }

    ActorRun abort(String id) throws Refusal {
        return run(request("/actor-runs/" + Urls.encode(id) + "/abort", Parameters.NONE)
                .postingNothing());
    }

    List<ActorRun> startedSince(String actor, Instant since) throws Refusal {
        Parameters latest = Parameters.of("startedAfter", since.truncatedTo(ChronoUnit.MILLIS))
                .and("desc", 1)
                .and("limit", 100);
        return platform.list(platform.json(request(runsOf(actor), latest)).at("/data/items")).stream()
                .flatMap(run -> runOf(run).stream())
                .filter(run -> run.startedAt() == null || !run.startedAt().isBefore(since))
                .toList();
    }

    JsonNode inputOf(ActorRun run) throws Refusal {
        return platform.json(
                request("/key-value-stores/" + Urls.encode(run.storeId()) + "/records/INPUT", Parameters.NONE));
    }

    /** The path of a run's rows, for when its dataset is not known. */
    static String rowsOfRun(String id) {
        return "/actor-runs/" + Urls.encode(id) + "/dataset/items";
    }

    /** Adds pages to the list until it has that many, so that it keeps them, and can go on, when one is refused. */
    List<JsonNode> readRows(String path, int most, List<JsonNode> rows) throws Refusal {
        List<JsonNode> page;
        do {
            Parameters range = Parameters.of("offset", rows.size())
                    .and("limit", ROWS_A_CALL)
                    .and("skipHidden", true);
            page = platform.list(platform.json(request(path, range)));
            boolean isRepeat = rows.size() >= page.size()
                    && rows.subList(rows.size() - page.size(), rows.size()).equals(page);
            page = isRepeat ? List.of() : page;
            rows.addAll(page);
        } while (page.size() >= ROWS_A_CALL && rows.size() < most);
        return rows;
    }

    /** What an actor or Apify said, fit for a report. */
    String quoted(JsonNode words) {
        String text = Fields.textOrEmpty(words).replaceAll("\\s+", " ");
        return text.isEmpty()
                ? ""
                : " \""
                        + Text.cut(
                                token.map(secret -> text.replace(secret, "…")).orElse(text), 200) + "\"";
    }

    private ActorRun run(OutsideRequest request) throws Refusal {
        return runOf(platform.json(request).path("data")).orElseThrow(platform::unreadable);
    }

    private static Optional<ActorRun> runOf(JsonNode run) {
        JsonNode cost = run.path("usageTotalUsd");
        return Optional.ofNullable(Fields.key(run.path("id")))
                .map(id -> new ActorRun(
                        id,
                        run.path("status").asText(),
                        run.path("defaultDatasetId").asText(),
                        run.path("defaultKeyValueStoreId").asText(),
                        Fields.time(run.path("startedAt")),
                        cost.isNumber() ? cost.decimalValue() : null));
    }

    private static String runsOf(String actor) {
        return "/actors/" + actor.replace('/', '~') + "/runs";
    }

    private OutsideRequest request(String path, Parameters parameters) {
        return OutsideRequest.to(Urls.base(baseUrl, "https://api.apify.com") + "/v2" + path + parameters.asQuery())
                .with("Authorization", "Bearer " + token.orElseThrow());
    }

    private Optional<Refusal> explain(int status, JsonNode body) {
        String type = body.at("/error/type").asText();
        if (type.equals("actor-memory-limit-exceeded") || type.equals("concurrent-runs-limit-exceeded")) {
            return Optional.of(Refusal.throttled(
                    "Apify is running as many actors as the account's plan allows.", Duration.ofMinutes(1)));
        }
        if (status == 402
                || type.equals("not-enough-usage-to-run-paid-actor")
                || type.equals("platform-feature-disabled")) {
            return Optional.of(Refusal.throttled("Apify's quota is spent: the account has no credit left.", null));
        }
        if (type.equals("invalid-input")) {
            return Optional.of(Refusal.failed(
                    "The actor refused its input, which its settings can change:" + quoted(body.at("/error/message"))));
        }
        return status == 401 ? Optional.of(Refusal.blocked("Apify rejected EARSHOT_APIFY_TOKEN.")) : Optional.empty();
    }
}
