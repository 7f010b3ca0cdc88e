package dev.earshot.datasets.run;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads a run's {@code engine}. Only the workers call the LLM, but this service must know whether there is one. */
@Singleton
public class Engines {

    private final boolean hasLlm;

    Engines(@ConfigProperty(name = "earshot.llm.provider") Optional<String> provider) {
        this.hasLlm = provider.isPresent();
    }

    /**
     * How many posts the LLM may analyse, and be paid for; 0 for the local engine.
     *
     * @param fields a body or a query
     * @param unlessStated for a request without {@code max_llm_posts}
     */
    public long llmPosts(Input fields, List<AnalysisAction> actions, long unlessStated) {
        Optional<Integer> stated = fields.get("max_llm_posts").optional(max -> max.integer(1, Integer.MAX_VALUE));
        if (!fields.get("engine")
                .optional(name -> name.oneOf(List.of("local", "llm")))
                .orElse("local")
                .equals("llm")) {
            return 0;
        }
        if (!hasLlm) {
            throw ApiException.unprocessable(
                    "llm_not_configured", "engine is llm, but the operator has not set EARSHOT_LLM_PROVIDER.");
        }
        return actions.isEmpty() ? 0 : stated.map(Integer::longValue).orElse(unlessStated);
    }
}
