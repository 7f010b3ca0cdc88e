package dev.earshot.worker.job;

import org.jspecify.annotations.Nullable;

/** Stops a job for a reason that is no fault of its work. Only the job's runner catches it. */
public abstract sealed class Interruption extends RuntimeException permits Postponed, RunChannel.Unwanted {
    private static final long serialVersionUID = 1;

    Interruption(String reason, @Nullable Throwable cause) {
        super(reason, cause, false, false);
    }
}
