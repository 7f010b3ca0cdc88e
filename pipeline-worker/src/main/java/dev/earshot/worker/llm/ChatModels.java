package dev.earshot.worker.llm;

import dev.earshot.kit.outside.OutsideClient;
import dev.langchain4j.model.anthropic.AnthropicChatModel;
import dev.langchain4j.model.chat.ChatModel;
import dev.langchain4j.model.ollama.OllamaChatModel;
import dev.langchain4j.model.openai.OpenAiChatModel;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Makes the client of the operator's provider. Retries are left to {@link Attempts}, which heeds Retry-After. */
record ChatModels(LlmSettings settings, OutsideClient client) {

    private static final int ANSWER_TOKENS = 8192;

    /** Ollama's default is too small for a batch, and it drops the excess without a word. */
    private static final int OLLAMA_CONTEXT_TOKENS = 16_384;

    ChatModel named(String model) throws LlmFailure {
        var http = new GuardedHttp(client, settings.timeout());
        Optional<String> key = settings.apiKey().map(String::strip);
        return switch (settings.provider().orElse("").strip().toLowerCase(Locale.ROOT)) {
            case "openai" ->
                OpenAiChatModel.builder()
                        .httpClientBuilder(http)
                        .baseUrl(versioned(settings.baseUrl().orElse("https://api.openai.com")))
                        .apiKey(key.orElse(null))
                        .modelName(model)
                        .strictJsonSchema(true)
                        .maxRetries(0)
                        .build();
            case "anthropic" ->
                AnthropicChatModel.builder()
                        .httpClientBuilder(http)
                        .baseUrl(versioned(settings.baseUrl().orElse("https://api.anthropic.com")))
                        .apiKey(key.orElseThrow(
                                () -> new LlmFailure(LlmFailure.Kind.SET_UP, "EARSHOT_LLM_API_KEY is not set.")))
                        .modelName(model)
                        .maxTokens(ANSWER_TOKENS)
                        .maxRetries(0)
                        .build();
            case "ollama" ->
                OllamaChatModel.builder()
                        .httpClientBuilder(http)
                        .baseUrl(settings.baseUrl().orElse("http://127.0.0.1:11434"))
                        .customHeaders(key.map(token -> Map.of("Authorization", "Bearer " + token))
                                .orElse(Map.of()))
                        .modelName(model)
                        .numCtx(OLLAMA_CONTEXT_TOKENS)
                        .maxRetries(0)
                        .build();
            default ->
                throw new LlmFailure(
                        LlmFailure.Kind.SET_UP, "EARSHOT_LLM_PROVIDER must be openai, anthropic or ollama.");
        };
    }

    /** An address with no path gets the usual one. */
    static String versioned(String baseUrl) {
        String base = baseUrl.strip().replaceFirst("/+$", "");
        return base.matches("\\w+://[^/]+") ? base + "/v1" : base;
    }
}
