package dev.earshot.worker.llm;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The operator's {@code EARSHOT_LLM_…} settings. */
@ConfigMapping(prefix = "earshot.llm")
public interface LlmSettings {

    /** {@code openai}, {@code anthropic} or {@code ollama}. Without it there is no LLM. */
    Optional<String> provider();

    Optional<String> baseUrl();

    Optional<String> apiKey();

    Optional<String> model();

    /** For pictures, where the usual model cannot see. */
    Optional<String> visionModel();

    /** How many calls one worker has open at once. */
    @WithDefault("4")
    int concurrency();

    @WithDefault("PT2M")
    Duration timeout();
}
