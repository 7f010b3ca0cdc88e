package dev.earshot.worker.job;

/** Something that jobs keep outside their checkpoint, and that must not outlive their run. */
public interface Leftovers {
    /** Called once a run has ended in any way, cancelling included. It may be called again. */
    void clear(String runId);
}
