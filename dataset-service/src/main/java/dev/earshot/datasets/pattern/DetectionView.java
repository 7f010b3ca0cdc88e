package dev.earshot.datasets.pattern;

import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.contracts.run.Progress;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.StatusView;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern detection on the wire. Its pattern's id is null until it has completed. */
public record DetectionView(
        String runId,
        String datasetId,
        StatusView status,
        boolean cancelled,
        @Nullable String patternId,
        Progress progress,
        List<String> warnings,
        Instant createdAt,
        Instant updatedAt) {

    static DetectionView of(Run run) {
        return new DetectionView(
                run.id(),
                run.ref().containerId(),
                StatusView.of(run),
                run.cancelled(),
                run.status() == RunStatus.COMPLETED ? ((PatternPlan) run.plan()).patternId() : null,
                run.state().progress(),
                run.state().report().warnings(),
                run.createdAt(),
                run.updatedAt());
    }
}
