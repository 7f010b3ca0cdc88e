package dev.earshot.contracts.run;

import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What happened in a run, source by source and record by record.
 *
 * @param skipped how many records could not be used
 * @param problems the first {@link #MAX_PROBLEMS} of those
 */
public record Report(List<SourceReport> sources, long skipped, List<Problem> problems, List<String> warnings) {
    public static final int MAX_PROBLEMS = 100;
    public static final Report EMPTY = new Report(List.of(), 0, List.of(), List.of());

    /** How one source ended. The provider is null when none is set up. */
    public record SourceReport(
            Source source,
            @Nullable String provider,
            Outcome outcome,
            long count,
            @Nullable String detail) {}

    /** A record that was skipped. Lines count from 1. */
    public record Problem(String file, long line, String reason) {}

    public Report withWarning(String warning) {
        return new Report(
                sources,
                skipped,
                problems,
                Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList());
    }
}
