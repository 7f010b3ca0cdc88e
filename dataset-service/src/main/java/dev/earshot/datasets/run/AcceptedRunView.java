package dev.earshot.datasets.run;

import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.StatusView;
import java.time.Instant;

/** The answer to starting a search, an import or a backfill. */
public record AcceptedRunView(String id, String datasetId, StatusView status, Instant createdAt) {
    public static AcceptedRunView of(Run run) {
        return new AcceptedRunView(run.id(), run.ref().containerId(), StatusView.of(run), run.createdAt());
    }
}
