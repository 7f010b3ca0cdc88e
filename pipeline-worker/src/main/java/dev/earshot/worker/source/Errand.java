package dev.earshot.worker.source;

import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The run that a provider works for.
 *
 * @param check stops the job, by throwing, when its run has ended or its worker is stopping; a long wait calls it often
 */
public record Errand(String runId, Runnable check) {
    public static Errand of(RunChannel run) {
        return new Errand(run.ref().runId(), run::requireWanted);
    }

    /** Work that somebody waits for, and that is no run. Its check stops it once the time is up. */
    public static Errand within(String id, Duration time, Clock clock) {
        Instant deadline = clock.instant().plus(time);
        return new Errand(id, () -> {
            if (clock.instant().isAfter(deadline)) {
                throw new Postponed(Duration.ZERO, "it did not finish within " + time.toSeconds() + " s");
            }
        });
    }

    /** As {@link Fetched#all}, but no call begins once the run is over. */
    public <I, T> List<Fetched<T>> each(List<I> inputs, Fetched.Call<I, T> call) {
        return Fetched.all(inputs, input -> {
            check.run();
            return call.with(input);
        });
    }
}
