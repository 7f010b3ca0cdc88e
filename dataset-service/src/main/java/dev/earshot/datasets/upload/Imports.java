package dev.earshot.datasets.upload;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.datasets.run.Engines;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.RunIntake;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Starts a run that reads files. The files are stored first, so the run survives any restart. */
@Singleton
class Imports {
    private static final int MAX_FILES = 100;

    private final Containers datasets;
    private final RunIntake intake;
    private final Uploads uploads;
    private final Clock clock;

    private final Engines engines;

    Imports(Containers datasets, RunIntake intake, Uploads uploads, Clock clock, Engines engines) {
        this.engines = engines;
        this.datasets = datasets;
        this.intake = intake;
        this.uploads = uploads;
        this.clock = clock;
    }

    Uni<Run> start(Caller caller, String datasetId, Input query, List<IncomingFile> files) {
        return datasets.owned(caller, datasetId)
                .invoke(() -> requireFiles(files))
                .map(dataset -> ImportOptions.read(query, engines))
                .chain(options ->
                        intake.prepare(caller, datasetId).chain(run -> storeAndAccept(caller, run, options, files)));
    }

    private Uni<Run> storeAndAccept(Caller caller, RunRef run, ImportOptions options, List<IncomingFile> files) {
        // After any failure but a refusal, accepting may have saved the run, which then needs its files.
        return uploads.store(run.runId(), files)
                .onFailure()
                .call(() -> uploads.discard(run.runId()))
                .onCancellation()
                .call(() -> uploads.discard(run.runId()))
                .map(stored -> options.planFor(stored, clock.instant()))
                .invoke(Imports::requireContent)
                .chain(plan -> intake.accept(caller, run, plan))
                .onFailure(ApiException.class)
                .call(() -> uploads.discard(run.runId()));
    }

    private static void requireFiles(List<IncomingFile> files) {
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw ApiException.invalid(
                    "body.file", "must be 1 to " + MAX_FILES + " parts named file, each with a file name");
        }
    }

    private static void requireContent(ImportPlan plan) {
        if (plan.plannedWork() == 0) {
            throw ApiException.invalid("body.file", "is empty");
        }
    }
}
