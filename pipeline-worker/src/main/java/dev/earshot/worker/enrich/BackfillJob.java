package dev.earshot.worker.enrich;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.StoredPosts;
import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.Step;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.RunChannel;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Analyses and embeds a dataset's stored posts again. */
@Singleton
class BackfillJob implements Job {

    private static final int POSTS_A_PAGE = 200;

    private final DatasetPosts datasets;
    private final Enrichments enrichments;

    /** @param cursor null once the last page is done */
    record Checkpoint(@Nullable String cursor) {}

    BackfillJob(DatasetPosts datasets, Enrichments enrichments) {
        this.datasets = datasets;
        this.enrichments = enrichments;
    }

    @Override
    public RunKind kind() {
        return RunKind.BACKFILL;
    }

    @Override
    public Ending run(RunChannel run) {
        Enrichment enrichment = enrichments.open(run, Wishes.of((BackfillPlan) run.plan()));
        Optional<Checkpoint> at = run.checkpoint(Checkpoint.class);
        run.send(run.state(), Results.NONE);
        while (at.isEmpty() || at.get().cursor() != null) {
            at = Optional.of(
                    redoPage(run, enrichment, at.map(Checkpoint::cursor).orElse(null)));
        }
        run.completed(Step.SCRAPING, Step.ANALYSIS);
        return Ending.COMPLETED;
    }

    private Checkpoint redoPage(RunChannel run, Enrichment enrichment, @Nullable String cursor) {
        StoredPosts.Page page = datasets.page(run, new StoredPosts(null, cursor, POSTS_A_PAGE));
        List<Analysed> made =
                enrichment.enrich(page.posts()).stream().map(Analysed::of).toList();
        var next = new Checkpoint(page.next());
        long done = run.state().progress().done() + made.size();
        long total = page.next() == null ? done : Math.max(done, run.plan().plannedWork());
        run.send(
                enrichment.recordedIn(run.state().withProgress(done, total).withCheckpoint(Json.write(next))),
                Results.ofAnalyses(made));
        return next;
    }
}
