package dev.earshot.worker.file;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.UploadChunk;
import dev.earshot.contracts.post.CollectedPost;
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
import dev.earshot.worker.enrich.Enrichment;
import dev.earshot.worker.enrich.Enrichments;
import dev.earshot.worker.enrich.Wishes;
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
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads an import's files. */
@Singleton
class ImportJob implements Job {
    private final Peer datasetService;
    private final Enrichments enrichments;
    private final long maxExpandedBytes;
    private final LargeWindow largeWindow = new LargeWindow(Duration.ofSeconds(10));

    ImportJob(
            Peers peers,
            Enrichments enrichments,
            @ConfigProperty(name = "earshot.max-expanded-size") MemorySize maxExpandedSize) {
        this.datasetService = peers.owner(RunOwner.DATASET);
        this.enrichments = enrichments;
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
        Enrichment enrichment = enrichments.open(run, Wishes.of(plan));
        var reading = new Import(plan, tally, batch -> send(run, enrichment, tally, batch));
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
    private void send(RunChannel run, Enrichment enrichment, ImportTally tally, Import.Batch batch) {
        List<CollectedPost> posts = enrichment.enrich(batch.posts().stream()
                .map(enrichments::withLanguage)
                .map(CollectedPost::of)
                .toList());
        RunState state = run.state()
                .withProgress(
                        Math.max(run.state().progress().done(), batch.bytesDone()),
                        run.plan().plannedWork())
                .withCheckpoint(Json.write(tally.checkpoint()))
                .withReport(tally.report());
        run.send(enrichment.recordedIn(state), Results.ofPosts(posts, batch.comments()));
    }
}
