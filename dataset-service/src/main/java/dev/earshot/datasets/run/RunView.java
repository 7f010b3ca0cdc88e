package dev.earshot.datasets.run;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Progress;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.StatusView;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RunView(
        String id,
        String datasetId,
        RunKind kind,
        StatusView status,
        boolean cancelled,
        Params params,
        long mentionsCount,
        Progress progress,
        Report report,
        Instant createdAt,
        Instant updatedAt) {

    /** Every key is there for every kind of run, and null where it does not apply. */
    public record Params(
            @Nullable SearchQuery searchQuery,
            @Nullable DateRange dateRange,
            @Nullable String countryCode,
            @Nullable String language,
            @Nullable Integer count,
            @Nullable Integer numCommentsPerPost,
            @Nullable Boolean enableVisualRecognition,
            @Nullable Boolean enableTranscribing,
            List<AnalysisAction> contentAnalysisActions) {

        static Params of(RunPlan plan) {
            if (plan instanceof SearchPlan search) {
                return new Params(
                        search.searchQuery(),
                        search.dateRange(),
                        search.countryCode(),
                        search.language(),
                        search.count(),
                        search.numCommentsPerPost(),
                        search.enableVisualRecognition(),
                        search.enableTranscribing(),
                        search.contentAnalysisActions());
            }
            List<AnalysisAction> actions = plan instanceof ImportPlan files
                    ? files.contentAnalysisActions()
                    : ((BackfillPlan) plan).contentAnalysisActions();
            return new Params(null, null, null, null, null, null, null, null, actions);
        }
    }

    static RunView of(Run run) {
        return new RunView(
                run.id(),
                run.ref().containerId(),
                run.plan().kind(),
                StatusView.of(run),
                run.cancelled(),
                Params.of(run.plan()),
                run.storedCount(),
                run.state().progress(),
                run.state().report(),
                run.createdAt(),
                run.updatedAt());
    }
}
