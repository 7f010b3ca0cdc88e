package dev.earshot.worker.source.apify;

import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static dev.earshot.worker.source.FakePlatform.answer;
import static dev.earshot.worker.source.FakePlatform.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.call.ShortLinks;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Apify on the loopback server. Every actor run is {@code run1}, then {@code run2} and so on, and all have the same rows. */
final class FakeApify {
    static final String STARTS = "/v2/actors/[^/]+/runs";
    static final String RUN = "/v2/actor-runs/\\w+";
    static final Errand ERRAND = new Errand("dr_1", () -> {});

    private final FakePlatform platform = new FakePlatform();
    private final Map<String, String> settings = new HashMap<>();

    private Duration callTimeout = Duration.ZERO;

    FakeApify() {
        for (int n = 1; n <= 6; n++) {
            platform.server()
                    .stubFor(post(urlPathMatching(STARTS))
                            .inScenario("runs")
                            .whenScenarioStateIs(n == 1 ? Scenario.STARTED : "run" + n)
                            .willSetStateTo("run" + (n + 1))
                            .willReturn(answer(201, "{data: {id: 'run%d', status: 'READY'}}".formatted(n))));
        }
        runsEnd("SUCCEEDED", 0.1);
        gives("[]");
    }

    FakePlatform platform() {
        return platform;
    }

    void set(String name, String value) {
        settings.put("earshot.apify." + name, value);
    }

    void callsMayTake(Duration time) {
        callTimeout = time;
    }

    void runsEnd(String status, double cost) {
        platform.on(
                RUN,
                answer(
                                200,
                                "{data: {id: '{{request.pathSegments.[2]}}', status: '%s', defaultDatasetId: 'rows', usageTotalUsd: %s}}"
                                        .formatted(status, cost))
                        .withTransformers("response-template"));
    }

    void gives(String rows) {
        platform.on("/v2/datasets/\\w+/items", rows);
    }

    /** The requests that asked for an actor run, oldest first. */
    List<LoggedRequest> starts() {
        return platform.server().findAll(postRequestedFor(urlPathMatching(STARTS)));
    }

    JsonNode lastInput() {
        return json(starts().get(starts().size() - 1).getBodyAsString());
    }

    /** Each call gives those of another worker. */
    Purchases purchases() {
        var launches = new Launches(platform.database(), new BigDecimal("2"));
        var times = new ApifyTimes(Duration.ofMinutes(15), Duration.ZERO, callTimeout);
        var starter = new Starter(api(), launches, Clock.systemUTC(), times);
        var actors = new ActorSettings(
                new SmallRyeConfigBuilder().withDefaultValues(settings).build());
        return new Purchases(
                api(), actors, launches, starter, new Reaper(api(), starter, launches, times, Clock.systemUTC()));
    }

    ApifyProvider provider() {
        return new ApifyProvider(api(), purchases(), new ShortLinks(platform.apis()), FakePlatform.CLOCK);
    }

    PostPage page(PageRequest request) throws Refusal {
        return provider().pages(ERRAND, List.of(request)).get(0).orThrow();
    }

    private ApifyApi api() {
        return new ApifyApi(platform.apis(), platform.url(), Optional.of("apify_token_1"));
    }
}
