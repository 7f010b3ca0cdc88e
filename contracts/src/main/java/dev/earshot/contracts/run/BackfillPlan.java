package dev.earshot.contracts.run;

import dev.earshot.contracts.post.AnalysisAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Analyse and embed a dataset's stored posts again.
 *
 * @param plannedWork how many it held when the run was accepted
 */
public record BackfillPlan(List<AnalysisAction> contentAnalysisActions, long maxLlmPosts, long plannedWork)
        implements RunPlan {

    @Override
    public RunKind kind() {
        return RunKind.BACKFILL;
    }

    @Override
    public @Nullable Long maxResults() {
        return null;
    }
}
