package dev.earshot.contracts.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a run was asked to do: validated, with its defaults filled in. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SearchPlan.class, name = "search"),
    @JsonSubTypes.Type(value = ImportPlan.class, name = "import"),
    @JsonSubTypes.Type(value = BackfillPlan.class, name = "backfill"),
    @JsonSubTypes.Type(value = PatternPlan.class, name = "pattern_detection"),
    @JsonSubTypes.Type(value = AudiencePlan.class, name = "audience")
})
public sealed interface RunPlan permits SearchPlan, ImportPlan, BackfillPlan, PatternPlan, AudiencePlan {
    RunKind kind();

    /** The most results that the run may store, or null when only its input limits it. */
    @Nullable
    Long maxResults();

    /** How many posts the run may be charged for having the LLM analyse. */
    default long maxLlmPosts() {
        return 0;
    }

    /** What the run holds when it is accepted. */
    default long maxMicroCredits() {
        return kind().microCreditsFor(Objects.requireNonNullElse(maxResults(), 0L), maxLlmPosts());
    }

    /** Never more than was held, even if a resumed job found other posts than its first try. */
    default long microCreditsFor(long results, long llmPosts) {
        return kind().microCreditsFor(
                        Math.min(results, Objects.requireNonNullElse(maxResults(), 0L)),
                        Math.min(Math.min(llmPosts, results), maxLlmPosts()));
    }

    /** The total of the run's {@link Progress} before any work is done. */
    default long plannedWork() {
        return Objects.requireNonNullElse(maxResults(), 0L);
    }
}
