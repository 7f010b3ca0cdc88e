package dev.earshot.audiences.run;

import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.contracts.run.Progress;
import dev.earshot.contracts.run.Report;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.StatusView;
import java.time.Instant;

public record RunView(
        String id,
        String audienceDatasetId,
        String sourceDatasetId,
        StatusView status,
        boolean cancelled,
        int targetProfileCount,
        long profileCount,
        Progress progress,
        Report report,
        Instant createdAt,
        Instant updatedAt) {

    static RunView of(Run run) {
        var plan = (AudiencePlan) run.plan();
        return new RunView(
                run.id(),
                run.ref().containerId(),
                plan.sourceDatasetId(),
                StatusView.of(run),
                run.cancelled(),
                plan.totalProfileCount(),
                run.storedCount(),
                run.state().progress(),
                run.state().report(),
                run.createdAt(),
                run.updatedAt());
    }
}
