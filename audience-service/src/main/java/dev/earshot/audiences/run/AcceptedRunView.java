package dev.earshot.audiences.run;

import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.StatusView;
import java.time.Instant;

/** The answer to starting an audience run. */
public record AcceptedRunView(
        String id, String audienceDatasetId, String sourceDatasetId, StatusView status, Instant createdAt) {
    static AcceptedRunView of(Run run) {
        String source = ((AudiencePlan) run.plan()).sourceDatasetId();
        return new AcceptedRunView(run.id(), run.ref().containerId(), source, StatusView.of(run), run.createdAt());
    }
}
