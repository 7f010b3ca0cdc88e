package dev.earshot.worker.file;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.format.Document;
import dev.earshot.worker.file.format.Findings;
import dev.earshot.worker.file.format.Formats;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.source.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One execution of an import: turns records into batches. Whenever it hands one on, its tally is a place to resume from. */
final class Import {
    private static final int MAX_POSTS = 1000;

    /** Analysis is slow enough that progress should show in smaller steps. */
    private static final int MAX_ANALYSED_POSTS = 200;

    private static final int MAX_RECORDS = 2000;
    private static final int MAX_BYTES = 2 << 20;

    /** A document that starts with this many unusable records is of another kind, and is not read to its end. */
    private static final int PATIENCE = 1000;

    private final ImportPlan plan;
    private final ImportTally tally;
    private final Consumer<Batch> out;
    private final List<Post> posts = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private int records;
    private long bytes;

    /** @param bytesDone of the files as they were uploaded */
    record Batch(List<Post> posts, List<Comment> comments, long bytesDone) {}

    Import(ImportPlan plan, ImportTally tally, Consumer<Batch> out) {
        this.plan = plan;
        this.tally = tally;
        this.out = out;
    }

    /** Reads the rest of the file that the tally is at. */
    void readFile(Upload upload, Unpacker unpacker) throws IOException {
        Deque<Document> documents =
                unpacker.documentsOf(plan.files().get(tally.file()).name(), upload);
        for (int index = 0; !documents.isEmpty(); index++) {
            // Each is let go in its turn, with all that it remembers.
            Document document = documents.remove();
            if (index == tally.document()) {
                tally.endDocument(document, faultOfReading(document, upload));
            }
        }
        tally.endFile();
        send(0);
    }

    private @Nullable UnreadableFile faultOfReading(Document document, Upload upload) throws IOException {
        try (Records<Findings> entries = Formats.read(document, plan)) {
            // Compressed text cannot be entered in the middle, so a resumed job reads past what it has sent.
            for (long skipped = 0; skipped < tally.recordsOfDocument(); skipped++) {
                entries.next();
            }
            for (var entry = entries.next(); entry.isPresent(); entry = entries.next()) {
                add(document, entry.get());
                if (isFull()) {
                    send(upload.position());
                }
                if (!tally.documentIsUsable() && tally.recordsOfDocument() >= PATIENCE) {
                    return tally.givingUp();
                }
            }
            return null;
        } catch (UnreadableFile fault) {
            return fault;
        }
    }

    private void add(Document document, Entry<Findings> entry) {
        Findings findings;
        if (entry instanceof Entry.Whole<Findings> whole) {
            findings = whole.value();
            bytes += whole.size();
        } else {
            findings = Findings.of(List.of(new Item.Unusable(((Entry.Broken<Findings>) entry).reason())));
        }
        records += Math.max(1, findings.items().size());
        tally.count(document, entry.line(), findings);
        for (Item item : findings.items()) {
            if (item instanceof Item.OfPost found) {
                posts.add(found.post());
            } else if (item instanceof Item.OfComment found) {
                comments.add(found.comment());
            }
        }
    }

    private boolean isFull() {
        boolean isPlain = plan.contentAnalysisActions().isEmpty() && Boolean.FALSE.equals(plan.embed());
        int maxPosts = isPlain ? MAX_POSTS : MAX_ANALYSED_POSTS;
        return posts.size() >= maxPosts || records >= MAX_RECORDS || bytes >= MAX_BYTES;
    }

    private void send(long positionInFile) {
        long before = plan.files().stream()
                .limit(tally.file())
                .mapToLong(ImportPlan.File::size)
                .sum();
        out.accept(new Batch(List.copyOf(posts), List.copyOf(comments), before + positionInFile));
        posts.clear();
        comments.clear();
        records = 0;
        bytes = 0;
    }
}
