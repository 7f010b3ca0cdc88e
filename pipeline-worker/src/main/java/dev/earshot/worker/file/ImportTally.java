package dev.earshot.worker.file;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Report.Problem;
import dev.earshot.contracts.run.Report.SourceReport;
import dev.earshot.worker.file.format.Document;
import dev.earshot.worker.file.format.Findings;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.source.Item;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts what an import has read and skipped, which makes both its checkpoint and its report. */
final class ImportTally {
    private static final String PROVIDER = "import";
    private static final int MAX_FAULTS = 10;

    private final List<Problem> problems;
    private final Map<Source, Yield> yields = new EnumMap<>(Source.class);
    private final Warnings warnings;
    private final List<String> failures;
    private final List<String> passedOver;
    private final Set<Source> sourcesOfDocument = EnumSet.noneOf(Source.class);
    private int file;
    private int document;
    private long recordsOfDocument;
    private boolean fileIsUsable;
    private @Nullable String firstProblem;
    private long skipped;

    /** What a source has had, and what cut the first of its documents short, if anything did. */
    record Yield(long posts, long comments, @Nullable String fault) {
        Yield plus(Yield more) {
            return new Yield(posts + more.posts, comments + more.comments, fault != null ? fault : more.fault);
        }
    }

    /**
     * @param file the upload, from 0
     * @param document the document within it, from 0
     * @param failures what is wrong with each document that fails the run
     * @param passedOver the documents of this upload that hold no posts, which fail the run only if all are so
     */
    record Checkpoint(
            int file,
            int document,
            long recordsOfDocument,
            boolean fileIsUsable,
            Set<Source> sourcesOfDocument,
            @Nullable String firstProblem,
            Map<Source, Yield> yields,
            List<Warnings.Warning> warnings,
            List<String> failures,
            List<String> passedOver) {
        static final Checkpoint START =
                new Checkpoint(0, 0, 0, false, Set.of(), null, Map.of(), List.of(), List.of(), List.of());
    }

    ImportTally(Checkpoint from, Report reported) {
        this.file = from.file();
        this.document = from.document();
        this.recordsOfDocument = from.recordsOfDocument();
        this.fileIsUsable = from.fileIsUsable();
        this.sourcesOfDocument.addAll(from.sourcesOfDocument());
        this.firstProblem = from.firstProblem();
        this.yields.putAll(from.yields());
        this.warnings = new Warnings(from.warnings());
        this.failures = new ArrayList<>(from.failures());
        this.passedOver = new ArrayList<>(from.passedOver());
        this.skipped = reported.skipped();
        this.problems = new ArrayList<>(reported.problems());
    }

    int file() {
        return file;
    }

    int document() {
        return document;
    }

    long recordsOfDocument() {
        return recordsOfDocument;
    }

    boolean documentIsUsable() {
        return !sourcesOfDocument.isEmpty();
    }

    void count(Document from, long line, Findings findings) {
        recordsOfDocument++;
        boolean kept = false;
        for (Item item : findings.items()) {
            if (item instanceof Item.OfPost found) {
                add(found.post().source(), new Yield(1, 0, null));
            } else if (item instanceof Item.OfComment found) {
                add(found.comment().post().source(), new Yield(0, 1, null));
            } else {
                skip(new Problem(from.name(), line, ((Item.Unusable) item).reason()));
            }
            kept |= !(item instanceof Item.Unusable);
        }
        if (kept) {
            findings.flaws().forEach(flaw -> warnings.addFlaw(from.name(), line, flaw));
        }
    }

    UnreadableFile givingUp() {
        return new UnreadableFile("its first " + recordsOfDocument + " records are of no use; " + firstProblem);
    }

    /** The fault is what stopped the reading before the document's end, if anything did. */
    void endDocument(Document ended, @Nullable UnreadableFile fault) {
        if (fault instanceof UnreadableFile.AtRecord last) {
            skip(new Problem(ended.name(), last.line(), last.reason() + ", so the rest of the file was not read"));
        }
        if (documentIsUsable()) {
            fileIsUsable = true;
            ended.warnings().forEach(warning -> warnings.add(ended.name() + ": " + warning + "."));
            if (fault != null) {
                cutShort("%s was read only up to record %d: %s."
                        .formatted(ended.name(), recordsOfDocument, fault.getMessage()));
            }
        } else {
            String cause =
                    fault != null ? fault.getMessage() : Objects.requireNonNullElse(firstProblem, "it has no records");
            boolean isHarmless = fault == null || fault instanceof UnreadableFile.OtherKind;
            addBounded(
                    isHarmless ? passedOver : failures,
                    "Nothing in %s can be used: %s.".formatted(ended.name(), cause + ended.advice()));
        }
        document++;
        recordsOfDocument = 0;
        sourcesOfDocument.clear();
        firstProblem = null;
    }

    void endFile() {
        passedOver.forEach(fileIsUsable ? warnings::add : message -> addBounded(failures, message));
        passedOver.clear();
        file++;
        document = 0;
        fileIsUsable = false;
    }

    Checkpoint checkpoint() {
        return new Checkpoint(
                file,
                document,
                recordsOfDocument,
                fileIsUsable,
                Set.copyOf(sourcesOfDocument),
                firstProblem,
                Map.copyOf(yields),
                warnings.all(),
                List.copyOf(failures),
                List.copyOf(passedOver));
    }

    Report report() {
        return new Report(
                yields.entrySet().stream()
                        .map(of -> sourceReport(of.getKey(), of.getValue()))
                        .toList(),
                skipped,
                List.copyOf(problems),
                warnings.all().stream().map(Warnings.Warning::sentence).toList());
    }

    /** A file with nothing usable fails the run. One that broke off fails it only when no post was stored. */
    Optional<String> failure() {
        boolean hasPosts = yields.values().stream().anyMatch(of -> of.posts() > 0);
        Stream<String> breaks =
                hasPosts ? Stream.empty() : yields.values().stream().flatMap(of -> Stream.ofNullable(of.fault()));
        return Stream.concat(failures.stream(), breaks).distinct().reduce((first, next) -> first + " " + next);
    }

    private static SourceReport sourceReport(Source source, Yield of) {
        if (of.fault() != null) {
            return new SourceReport(source, PROVIDER, Outcome.PARTIAL, of.posts(), of.fault());
        }
        String detail = of.posts() == 0 ? "Only comments were read. Each shows once its post is in a dataset." : null;
        return new SourceReport(source, PROVIDER, Outcome.OK, of.posts(), detail);
    }

    private void add(Source source, Yield more) {
        sourcesOfDocument.add(source);
        yields.merge(source, more, Yield::plus);
    }

    /** A source's detail has room for one fault, so any further one is a warning. */
    private void cutShort(String fault) {
        if (sourcesOfDocument.stream().map(yields::get).allMatch(of -> of != null && of.fault() != null)) {
            warnings.add(fault);
        }
        sourcesOfDocument.forEach(source -> yields.merge(source, new Yield(0, 0, fault), Yield::plus));
    }

    private void skip(Problem problem) {
        skipped++;
        if (firstProblem == null) {
            firstProblem = "at line " + problem.line() + ", " + problem.reason();
        }
        if (problems.size() < Report.MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    private static void addBounded(List<String> faults, String fault) {
        if (faults.size() <= MAX_FAULTS) {
            faults.add(faults.size() < MAX_FAULTS ? fault : "Further files cannot be used either.");
        }
    }
}
