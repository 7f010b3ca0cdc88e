package dev.earshot.worker.file;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.Step;
import dev.earshot.worker.analysis.Enrichment;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.source.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One execution of an import: turns records into batches, and sends each with the place that it has reached. */
final class Import {
    private static final int MAX_POSTS = 1000;

    /** Analysis is slow enough that progress should show in smaller steps. */
    private static final int MAX_ANALYSED_POSTS = 200;

    private static final int MAX_RECORDS = 2000;
    private static final int MAX_BYTES = 2 << 20;

    /** A file that starts with this many unusable records is of another kind, and is not read to its end. */
    private static final int PATIENCE = 1000;

    private final RunChannel run;
    private final ImportPlan plan;
    private final Enrichment enrichment;
    private final ImportTally tally;
    private final List<Post> posts = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private int records;
    private long bytes;

    Import(RunChannel run, ImportPlan plan, Enrichment enrichment) {
        this.run = run;
        this.plan = plan;
        this.enrichment = enrichment;
        this.tally = new ImportTally(
                plan,
                run.checkpoint(ImportTally.Checkpoint.class).orElse(ImportTally.Checkpoint.START),
                run.state().report());
    }

    int currentFile() {
        return tally.file();
    }

    void read(JsonRecords file, LongSupplier position) throws IOException {
        // Compressed text cannot be entered in the middle, so a resumed job reads past what it has sent.
        for (long skipped = 0; skipped < tally.recordsOfFile(); skipped++) {
            file.next();
        }
        int maxPosts = plan.contentAnalysisActions().isEmpty() ? MAX_POSTS : MAX_ANALYSED_POSTS;
        while (tally.fileHasUsableRecords() || tally.recordsOfFile() < PATIENCE) {
            Optional<JsonRecords.Entry> entry = file.next();
            if (entry.isEmpty()) {
                return;
            }
            add(entry.get());
            if (posts.size() >= maxPosts || records >= MAX_RECORDS || bytes >= MAX_BYTES) {
                send(position.getAsLong());
            }
        }
    }

    /** The fault is what stopped the reading before the file's end, if anything did. */
    void endFile(@Nullable String fault) {
        tally.endFile(fault);
        send(0);
    }

    Ending finish() {
        Optional<String> failure = tally.failure();
        if (failure.isPresent()) {
            return Ending.failed(failure.get());
        }
        run.completed(Step.SCRAPING, Step.ANALYSIS);
        return Ending.COMPLETED;
    }

    private void add(JsonRecords.Entry entry) {
        Item item;
        if (entry instanceof JsonRecords.Entry.Parsed parsed) {
            item = PushshiftFormat.read(parsed.record(), plan.uploadedAt());
            bytes += parsed.bytes();
        } else {
            item = new Item.Unusable(((JsonRecords.Entry.Broken) entry).reason());
        }
        records++;
        tally.count(entry.line(), item);
        if (item instanceof Item.OfPost found) {
            posts.add(enrichment.withLanguage(found.post()));
        } else if (item instanceof Item.OfComment found) {
            comments.add(found.comment());
        }
    }

    private void send(long positionInFile) {
        long done = plan.files().stream()
                        .limit(tally.file())
                        .mapToLong(ImportPlan.File::size)
                        .sum()
                + positionInFile;
        RunState state = run.state()
                .withProgress(done, plan.plannedWork())
                .withCheckpoint(Json.write(tally.checkpoint()))
                .withReport(tally.report(warnings()));
        run.send(
                state,
                Results.ofPosts(
                        enrichment.analyze(List.copyOf(posts), plan.contentAnalysisActions()), List.copyOf(comments)));
        posts.clear();
        comments.clear();
        records = 0;
        bytes = 0;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(enrichment.warningsFor(plan.contentAnalysisActions()));
        if (Boolean.TRUE.equals(plan.embed())) {
            warnings.add("embed had no effect: this version has no search by meaning.");
        }
        return warnings;
    }
}
