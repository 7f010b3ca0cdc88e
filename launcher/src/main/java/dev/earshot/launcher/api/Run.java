package dev.earshot.launcher.api;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A dataset run or an audience run, as far as the command line reads it. */
public record Run(
        Status status,
        @Nullable Progress progress,
        @Nullable Report report,
        long mentionsCount,
        long profileCount) {
    /** Where a run that was accepted can be read. */
    public record Ref(String id, String path) {
        static Ref in(String container, Created run) {
            return new Ref(run.id(), container + "/runs/" + run.id());
        }

        /** Answers at once when the run has ended, and otherwise within a second. */
        public Run poll(Api api) throws IOException, InterruptedException {
            return api.get(path + "?wait=1", Run.class);
        }
    }

    public record Status(String type, List<Step> steps) {}

    public record Step(String name, @Nullable String errorMessage) {}

    public record Progress(long done, long total) {}

    public record Report(List<SourceReport> sources, long skipped, List<Problem> problems, List<String> warnings) {}

    public record SourceReport(
            String source,
            @Nullable String provider,
            String outcome,
            long count,
            @Nullable String detail) {}

    public record Problem(String file, long line, String reason) {}

    public boolean hasEnded() {
        return hasFailed() || status.type().equals("completed");
    }

    public boolean hasFailed() {
        return status.type().equals("failed");
    }

    public Optional<String> error() {
        return status.steps().stream()
                .map(Step::errorMessage)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
