package dev.earshot.datasets.upload;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.datasets.run.AcceptedRunView;
import dev.earshot.datasets.run.Engines;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.RunIntake;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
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
    private final Idempotency idempotency;

    Imports(
            Containers datasets,
            RunIntake intake,
            Uploads uploads,
            Clock clock,
            Engines engines,
            Idempotency idempotency) {
        this.idempotency = idempotency;
        this.engines = engines;
        this.datasets = datasets;
        this.intake = intake;
        this.uploads = uploads;
        this.clock = clock;
    }

    /** Whether an upload repeats an earlier one shows only once it is read, so one with a key is not refused early for lack of room. */
    Uni<Reply<Object>> start(RoutingContext request, String datasetId, List<IncomingFile> files) {
        Caller caller = Caller.of(request);
        RunRef run = intake.name(caller, datasetId);
        return datasets.owned(caller, datasetId)
                .invoke(() -> requireFiles(files))
                .map(dataset -> ImportOptions.read(Requests.query(request), engines))
                .call(() -> Idempotency.isAskedBy(request) ? Uni.createFrom().voidItem() : intake.requireRoom(run))
                .chain(options -> store(request, run, files).chain(stored -> accept(request, run, options, stored)));
    }

    private Uni<List<Uploads.Stored>> store(RoutingContext request, RunRef run, List<IncomingFile> files) {
        return uploads.store(run.runId(), files, /* digested= */ Idempotency.isAskedBy(request))
                .onFailure()
                .call(() -> uploads.discard(run.runId()))
                .onCancellation()
                .call(() -> uploads.discard(run.runId()));
    }

    /** The files go again unless their run was saved. After any failure but a refusal, that may be about to happen. */
    private Uni<Reply<Object>> accept(
            RoutingContext request, RunRef run, ImportOptions options, List<Uploads.Stored> stored) {
        ImportPlan plan =
                options.planFor(stored.stream().map(Uploads.Stored::file).toList(), clock.instant());
        return idempotency
                .onceFor(
                        request,
                        () -> Requests.query(request).canonical() + Json.write(stored),
                        receipt -> Uni.createFrom()
                                .item(plan)
                                .invoke(Imports::requireContent)
                                .chain(() -> intake.accept(Caller.of(request), run, plan, receipt)),
                        AcceptedRunView::of)
                .call(() -> uploads.discard(run.runId()))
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
