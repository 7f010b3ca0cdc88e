package dev.earshot.worker.file;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Report.Problem;
import dev.earshot.contracts.run.Report.SourceReport;
import dev.earshot.worker.source.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts what an import has read and skipped, which makes both its checkpoint and its report. */
final class ImportTally {
    private static final String PROVIDER = "import";
    private static final String FORMATS =
            "This version reads Pushshift and Arctic Shift JSON (format=pushshift), plain or gzip.";

    private final ImportPlan plan;
    private final List<Problem> problems;
    private final List<String> unusableFiles;
    private final List<String> brokenFiles;
    private int file;
    private long recordsOfFile;
    private boolean fileHasUsableRecords;
    private @Nullable String firstProblemOfFile;
    private long posts;
    private long comments;
    private long skipped;

    /**
     * @param unusableFiles what is wrong with each file that gave nothing
     * @param brokenFiles what is wrong with each file that broke off after giving something
     */
    record Checkpoint(
            int file,
            long recordsOfFile,
            boolean fileHasUsableRecords,
            long posts,
            long comments,
            List<String> unusableFiles,
            List<String> brokenFiles) {
        static final Checkpoint START = new Checkpoint(0, 0, false, 0, 0, List.of(), List.of());
    }

    ImportTally(ImportPlan plan, Checkpoint from, Report reported) {
        this.plan = plan;
        this.file = from.file();
        this.recordsOfFile = from.recordsOfFile();
        this.fileHasUsableRecords = from.fileHasUsableRecords();
        this.posts = from.posts();
        this.comments = from.comments();
        this.unusableFiles = new ArrayList<>(from.unusableFiles());
        this.brokenFiles = new ArrayList<>(from.brokenFiles());
        this.skipped = reported.skipped();
        this.problems = new ArrayList<>(reported.problems());
    }

    int file() {
        return file;
    }

    long recordsOfFile() {
        return recordsOfFile;
    }

    boolean fileHasUsableRecords() {
        return fileHasUsableRecords;
    }

    void count(long line, Item item) {
        recordsOfFile++;
        if (item instanceof Item.Unusable unusable) {
            skip(line, unusable.reason());
            return;
        }
        fileHasUsableRecords = true;
        if (item instanceof Item.OfPost) {
            posts++;
        } else {
            comments++;
        }
    }

    void endFile(@Nullable String fault) {
        if (!fileHasUsableRecords) {
            String cause = fault != null ? fault : Objects.requireNonNullElse(firstProblemOfFile, "it has no records");
            unusableFiles.add("Nothing in %s can be used: %s.".formatted(fileName(), cause));
        } else if (fault != null) {
            brokenFiles.add("%s was read only up to record %d: %s.".formatted(fileName(), recordsOfFile, fault));
        }
        file++;
        recordsOfFile = 0;
        fileHasUsableRecords = false;
        firstProblemOfFile = null;
    }

    Checkpoint checkpoint() {
        return new Checkpoint(
                file,
                recordsOfFile,
                fileHasUsableRecords,
                posts,
                comments,
                List.copyOf(unusableFiles),
                List.copyOf(brokenFiles));
    }

    Report report(List<String> warnings) {
        List<SourceReport> sources = posts + comments == 0 ? List.of() : List.of(sourceReport());
        return new Report(sources, skipped, List.copyOf(problems), warnings);
    }

    /** A file with nothing usable fails the run. One that broke off fails it only when no post was stored. */
    Optional<String> failure() {
        if (!unusableFiles.isEmpty()) {
            return Optional.of(faults() + " " + FORMATS);
        }
        return posts == 0 && !brokenFiles.isEmpty() ? Optional.of(faults()) : Optional.empty();
    }

    private SourceReport sourceReport() {
        if (!faults().isEmpty()) {
            return new SourceReport(Source.REDDIT, PROVIDER, Outcome.PARTIAL, posts, faults());
        }
        String detail = posts == 0 ? "Only comments were read. Each shows once its post is in a dataset." : null;
        return new SourceReport(Source.REDDIT, PROVIDER, Outcome.OK, posts, detail);
    }

    private String faults() {
        return Stream.concat(unusableFiles.stream(), brokenFiles.stream()).collect(Collectors.joining(" "));
    }

    private void skip(long line, String reason) {
        skipped++;
        if (firstProblemOfFile == null) {
            firstProblemOfFile = "at line " + line + ", " + reason;
        }
        if (problems.size() < Report.MAX_PROBLEMS) {
            problems.add(new Problem(fileName(), line, reason));
        }
    }

    private String fileName() {
        return plan.files().get(file).name();
    }
}
