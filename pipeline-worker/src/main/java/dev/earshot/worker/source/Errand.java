package dev.earshot.worker.source;

import dev.earshot.worker.job.RunChannel;

/**
 * The run that a provider works for.
 *
 * @param check stops the job, by throwing, when its run has ended or its worker is stopping; a long wait calls it often
 */
public record Errand(String runId, Runnable check) {
    public static Errand of(RunChannel run) {
        return new Errand(run.ref().runId(), run::requireWanted);
    }
}
