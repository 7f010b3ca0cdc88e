package dev.earshot.worker.llm;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.earshot.contracts.Json;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.source.Errand;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A model server on loopback that answers in each provider's documented shape, with whatever its script gives. */
public final class FakeLlm implements AutoCloseable {

    public static final String KEY = "key-of-the-tests";
    public static final Errand ERRAND = new Errand("dr_1", () -> {});
    public static final OutsideClient CLIENT =
            new OutsideClient(true, Optional.of(List.of("127.0.0.1")), Optional.empty(), Duration.ofSeconds(60));

    private static final String CHAT = "/v1/chat/completions|/v1/messages|/api/chat";

    public final WireMockServer server = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .http2PlainDisabled(true)
            .extensions(new Scripted()));

    private volatile Function<JsonNode, Object> script = data -> "";

    record Settings(
            Optional<String> provider,
            Optional<String> baseUrl,
            Optional<String> apiKey,
            Optional<String> model,
            Optional<String> visionModel,
            int concurrency,
            Duration timeout)
            implements LlmSettings {}

    public FakeLlm() {
        server.start();
        server.stubFor(post(urlPathMatching(CHAT)).willReturn(ok().withTransformers("scripted")));
    }

    public static Llm absent() {
        return llm(null, null, null);
    }

    static Llm llm(String provider, String baseUrl, String model) {
        return new Llm(
                new Settings(
                        Optional.ofNullable(provider),
                        Optional.ofNullable(baseUrl),
                        Optional.of(KEY),
                        Optional.ofNullable(model),
                        Optional.of("seer"),
                        2,
                        Duration.ofSeconds(60)),
                CLIENT);
    }

    public Llm llm(String provider) {
        return llm(provider, url(), "model-1");
    }

    public String url() {
        return "http://127.0.0.1:" + server.port();
    }

    /** The script is given the question's data. It gives the model's text, an object to say as JSON, or a whole HTTP answer. */
    public void answers(Function<JsonNode, Object> newScript) {
        script = newScript;
    }

    public List<LoggedRequest> calls() {
        return server.findAll(postRequestedFor(urlPathMatching(CHAT)));
    }

    @Override
    public void close() {
        server.stop();
    }

    private final class Scripted implements ResponseDefinitionTransformerV2 {

        @Override
        public ResponseDefinition transform(ServeEvent call) {
            JsonNode messages = Json.read(call.getRequest().getBodyAsString(), JsonNode.class)
                    .path("messages");
            JsonNode content = messages.path(messages.size() - 1).path("content");
            Object said = script.apply(Json.read(
                    content.isTextual()
                            ? content.asText()
                            : content.findPath("text").asText(),
                    JsonNode.class));
            if (said instanceof ResponseDefinitionBuilder whole) {
                return whole.build();
            }
            String text = Json.write(said instanceof String words ? words : Json.write(said));
            return okJson(envelopeFor(call.getRequest().getUrl()).replace("TEXT", text))
                    .build();
        }

        private static String envelopeFor(String path) {
            return switch (path) {
                case "/v1/messages" -> """
                        {"id": "msg_1", "type": "message", "role": "assistant", "model": "model-1", "stop_reason": "end_turn",
                         "content": [{"type": "text", "text": TEXT}], "usage": {"input_tokens": 9, "output_tokens": 9}}""";
                case "/api/chat" -> """
                        {"model": "model-1", "created_at": "2026-01-01T00:00:00Z", "done": true, "done_reason": "stop",
                         "message": {"role": "assistant", "content": TEXT}, "prompt_eval_count": 9, "eval_count": 9}""";
                default -> """
                        {"id": "chatcmpl-1", "object": "chat.completion", "created": 1, "model": "model-1",
                         "choices": [{"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": TEXT}}],
                         "usage": {"prompt_tokens": 9, "completion_tokens": 9, "total_tokens": 18}}""";
            };
        }

        @Override
        public String getName() {
            return "scripted";
        }

        @Override
        public boolean applyGlobally() {
            return false;
        }
    }
}
