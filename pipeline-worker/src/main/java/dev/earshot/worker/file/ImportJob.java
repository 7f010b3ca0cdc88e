package dev.earshot.worker.file;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.UploadChunk;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.Step;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.analysis.Enrichment;
import dev.earshot.worker.file.archive.LargeWindow;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads an import's files. */
@Singleton
class ImportJob implements Job {
    private final Peer datasetService;
    private final Enrichment enrichment;
    private final long maxExpandedBytes;
    private final LargeWindow largeWindow = new LargeWindow(Duration.ofSeconds(10));

    ImportJob(
            Peers peers,
            Enrichment enrichment,
            @ConfigProperty(name = "earshot.max-expanded-size") MemorySize maxExpandedSize) {
        this.datasetService = peers.owner(RunOwner.DATASET);
        this.enrichment = enrichment;
        this.maxExpandedBytes = maxExpandedSize.asLongValue();
    }

    @Override
    public RunKind kind() {
        return RunKind.IMPORT;
    }

    @Override
    public Ending run(RunChannel run) {
        var plan = (ImportPlan) run.plan();
        var tally = new ImportTally(
                run.checkpoint(ImportTally.Checkpoint.class).orElse(ImportTally.Checkpoint.START),
                run.state().report());
        var reading = new Import(plan, tally, batch -> send(run, plan, tally, batch));
        Charset encoding = plan.encoding() == null ? null : Charset.forName(plan.encoding());
        while (tally.file() < plan.files().size()) {
            try (var unpacker = new Unpacker(maxExpandedBytes, largeWindow, encoding)) {
                reading.readFile(upload(run.ref(), tally.file(), plan), unpacker);
            } catch (IOException unexplained) {
                throw new UncheckedIOException(unexplained);
            }
        }
        Optional<String> failure = tally.failure();
        if (failure.isPresent()) {
            return Ending.failed(failure.get());
        }
        run.completed(Step.SCRAPING, Step.ANALYSIS);
        return Ending.COMPLETED;
    }

    private Upload upload(RunRef run, int file, ImportPlan plan) {
        return new Upload(
                plan.files().get(file).size(),
                UploadChunk.BYTES,
                chunk -> Postponed.await(
                        datasetService.getBytes(run.accountId(), new UploadChunk(run.runId(), file, chunk).path())));
    }

    /** An archive's files need not be read in the order in which they lie, so progress is kept from going back. */
    private void send(RunChannel run, ImportPlan plan, ImportTally tally, Import.Batch batch) {
        RunState state = run.state()
                .withProgress(Math.max(run.state().progress().done(), batch.bytesDone()), plan.plannedWork())
                .withCheckpoint(Json.write(tally.checkpoint()))
                .withReport(tally.report(warnings(plan)));
        List<Post> posts = batch.posts().stream().map(enrichment::withLanguage).toList();
        run.send(state, Results.ofPosts(enrichment.analyze(posts, plan.contentAnalysisActions()), batch.comments()));
    }

    private List<String> warnings(ImportPlan plan) {
        List<String> warnings = new ArrayList<>(enrichment.warningsFor(plan.contentAnalysisActions()));
        if (Boolean.TRUE.equals(plan.embed())) {
            warnings.add("embed had no effect: this version has no search by meaning.");
        }
        return warnings;
    }
}
