package dev.earshot.contracts.run;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a worker says about a run. Each update carries it whole, so the last one applied is enough to resume.
 *
 * @param checkpoint the job's own note of where to go on; the owner only stores it
 * @param llmPosts how many posts the LLM has analysed
 */
public record RunState(
        List<Step> steps,
        Progress progress,
        Report report,
        @Nullable String checkpoint,
        long llmPosts) {
    public static RunState initial(long total) {
        return new RunState(List.of(), new Progress(0, total), Report.EMPTY, null, 0);
    }

    public RunState withProgress(long done, long total) {
        return new RunState(steps, new Progress(done, total), report, checkpoint, llmPosts);
    }

    public RunState withReport(Report next) {
        return new RunState(steps, progress, next, checkpoint, llmPosts);
    }

    public RunState withCheckpoint(@Nullable String next) {
        return new RunState(steps, progress, report, next, llmPosts);
    }

    public RunState withLlmPosts(long count) {
        return new RunState(steps, progress, report, checkpoint, count);
    }

    /** Completing a step twice, as a resumed job may, keeps its first time. */
    public RunState withStepCompleted(String name, Instant at) {
        if (hasCompleted(name)) {
            return this;
        }
        List<Step> longer =
                Stream.concat(steps.stream(), Stream.of(new Step(name, at))).toList();
        return new RunState(longer, progress, report, checkpoint, llmPosts);
    }

    public boolean hasCompleted(String name) {
        return steps.stream().anyMatch(step -> step.name().equals(name));
    }
}
