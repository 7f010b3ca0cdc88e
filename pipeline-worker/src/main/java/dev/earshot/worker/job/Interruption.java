package dev.earshot.worker.job;

/** Stops a job for a reason that is no fault of its work. Only the job's runner catches it. */
public abstract sealed class Interruption extends RuntimeException permits Postponed, RunChannel.Unwanted {
    private static final long serialVersionUID = 1;

    Interruption(String reason) {
        super(reason, null, false, false);
    }
}
