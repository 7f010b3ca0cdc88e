package dev.earshot.worker.llm;

import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideException;
import dev.earshot.kit.outside.OutsideRequest;
import dev.langchain4j.exception.NonRetriableException;
import dev.langchain4j.http.client.HttpClient;
import dev.langchain4j.http.client.HttpClientBuilder;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.sse.ServerSentEventListener;
import dev.langchain4j.http.client.sse.ServerSentEventParser;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Sends LangChain4j's calls through Earshot's one outside client, with its guard and its limits. */
record GuardedHttp(OutsideClient client, Duration readTimeout) implements HttpClient, HttpClientBuilder {

    /** Carries a failure through LangChain4j, which lets no checked exception pass. */
    static final class Failed extends NonRetriableException {

        private static final long serialVersionUID = 1;

        private final LlmFailure failure;

        Failed(LlmFailure failure) {
            super(failure.detail());
            this.failure = failure;
        }

        LlmFailure failure() {
            return failure;
        }
    }

    @Override
    public SuccessfulHttpResponse execute(HttpRequest request) {
        OutsideRequest call =
                OutsideRequest.to(request.url()).within(readTimeout).posting("application/json", request.body());
        for (Map.Entry<String, List<String>> header : request.headers().entrySet()) {
            if (!header.getKey().equalsIgnoreCase("User-Agent")) {
                call = call.with(header.getKey(), String.join(", ", header.getValue()));
            }
        }
        try {
            OutsideAnswer answer = client.send(call);
            if (answer.status() >= 300) {
                throw new Failed(LlmFailure.of(answer, "EARSHOT_LLM"));
            }
            return SuccessfulHttpResponse.builder()
                    .statusCode(answer.status())
                    .headers(answer.headers().map())
                    .body(answer.text())
                    .build();
        } catch (OutsideException e) {
            throw new Failed(LlmFailure.of(e));
        }
    }

    @Override
    public void execute(HttpRequest request, ServerSentEventParser parser, ServerSentEventListener listener) {
        throw new UnsupportedOperationException("Earshot's outside client reads whole answers");
    }

    @Override
    public Duration connectTimeout() {
        return readTimeout;
    }

    @Override
    public HttpClientBuilder connectTimeout(Duration ignored) {
        return this;
    }

    @Override
    public HttpClientBuilder readTimeout(Duration ignored) {
        return this;
    }

    @Override
    public HttpClient build() {
        return this;
    }
}
