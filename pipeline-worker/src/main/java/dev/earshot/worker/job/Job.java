package dev.earshot.worker.job;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;

/** The work behind one kind of run, in plain blocking code. */
public interface Job {
    RunKind kind();

    /**
     * Does what is left, starting from {@link RunChannel#state()}: any job may be stopped at any point and run again.
     *
     * @throws Postponed to give up its thread and be run again later
     */
    Ending run(RunChannel run);
}
