package dev.earshot.worker.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.WorkerDatabase;
import dev.earshot.worker.job.Database;
import dev.earshot.worker.source.call.PlatformApis;
import dev.earshot.worker.source.call.RateBudgets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A loopback server that stands in for a platform, and what a provider needs to call it. Each test makes its own. */
public final class FakePlatform {
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-05-01T12:00:00Z"), ZoneOffset.UTC);

    private static final WireMockServer SERVER = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .containerThreads(40)
            .http2PlainDisabled(true));
    private static final OutsideClient CLIENT =
            new OutsideClient(true, Optional.of(List.of("127.0.0.1")), Optional.empty(), Duration.ofSeconds(60));
    private static final ObjectMapper RELAXED = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private final Database database = WorkerDatabase.emptied();

    public FakePlatform() {
        if (!SERVER.isRunning()) {
            SERVER.start();
        }
        SERVER.resetAll();
    }

    public WireMockServer server() {
        return SERVER;
    }

    public Database database() {
        return database;
    }

    public Optional<String> url() {
        return Optional.of("http://127.0.0.1:" + SERVER.port());
    }

    /** Each call gives those of another worker. */
    public PlatformApis apis() {
        return new PlatformApis(CLIENT, new RateBudgets(database, Clock.systemUTC()));
    }

    /** The path is a pattern. The parameters, as names and values, must be in the request; later rules win. */
    public void on(String path, ResponseDefinitionBuilder answer, String... parameters) {
        MappingBuilder rule = WireMock.any(WireMock.urlPathMatching(path));
        for (int i = 0; i < parameters.length; i += 2) {
            rule.withQueryParam(parameters[i], WireMock.equalTo(parameters[i + 1]));
        }
        SERVER.stubFor(rule.willReturn(answer));
    }

    public void on(String path, String relaxedJson, String... parameters) {
        on(path, answer(200, relaxedJson), parameters);
    }

    public void replay(String path, String recording, String... parameters) {
        on(path, recorded(200, recording), parameters);
    }

    /** The requests to a path, oldest first. */
    public List<LoggedRequest> calls(String path) {
        return SERVER.findAll(WireMock.anyRequestedFor(WireMock.urlPathMatching(path)));
    }

    /** The query of the latest request to a path. */
    public Map<String, String> asked(String path) {
        List<LoggedRequest> calls = calls(path);
        return calls.get(calls.size() - 1).getQueryParams().values().stream()
                .collect(Collectors.toMap(parameter -> parameter.key(), parameter -> parameter.firstValue()));
    }

    public static ResponseDefinitionBuilder answer(int status, String relaxedJson) {
        return WireMock.jsonResponse(json(relaxedJson).toString(), status);
    }

    public static ResponseDefinitionBuilder recorded(int status, String recording) {
        return WireMock.status(status).withBody(Recordings.bytes(recording));
    }

    /** JSON with single quotes and bare names, which reads better inside Java. */
    public static JsonNode json(String relaxed) {
        try {
            return RELAXED.readTree(relaxed);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
