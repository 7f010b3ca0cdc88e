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
    @JsonSubTypes.Type(value = AudiencePlan.class, name = "audience")
})
public sealed interface RunPlan permits SearchPlan, ImportPlan, AudiencePlan {
    RunKind kind();

    /** The most results that the run may store, or null when only its input limits it. */
    @Nullable
    Long maxResults();

    /** The total of the run's {@link Progress} before any work is done. */
    default long plannedWork() {
        return Objects.requireNonNullElse(maxResults(), 0L);
    }
}
