package dev.earshot.audiences.run;

import dev.earshot.contracts.internal.AudienceSource;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.run.ProviderChoices;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.RunIntake;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;

/** Starts audience runs, once dataset-service has vouched for their source. */
@Singleton
class AudienceRuns {
    private static final int DEFAULT_PROFILES = 850;
    private static final int MAX_PROFILES = 2000;

    private final RunIntake intake;
    private final Peer datasetService;

    AudienceRuns(RunIntake intake, Peers peers) {
        this.intake = intake;
        this.datasetService = peers.owner(RunOwner.DATASET);
    }

    Uni<Run> start(Caller caller, Container audience, Input body, Receipt<Run> receipt) {
        String sourceId = body.get("source_dataset_id").text();
        int count = body.get("total_profile_count")
                .optional(value -> value.integer(1, MAX_PROFILES))
                .orElse(DEFAULT_PROFILES);
        Map<Source, String> providers = ProviderChoices.read(body.get("providers"));
        return lastCompletion(caller, sourceId)
                .map(asOf -> new AudiencePlan(sourceId, count, asOf, providers))
                .chain(plan -> intake.start(caller, audience.id(), plan, receipt));
    }

    private Uni<Instant> lastCompletion(Caller caller, String sourceId) {
        if (!Ids.isWellFormed(sourceId)) {
            throw ApiException.notFound("dataset_not_found", "Dataset not found");
        }
        return datasetService
                .get(caller.accountId(), AudienceSource.path(sourceId), AudienceSource.class)
                .map(AudienceSource::lastCompletedAt)
                .onItem()
                .ifNull()
                .failWith(() -> new ApiException(
                        400,
                        "source_dataset_has_no_completed_run",
                        "The source dataset has no completed run to take people from."));
    }
}
