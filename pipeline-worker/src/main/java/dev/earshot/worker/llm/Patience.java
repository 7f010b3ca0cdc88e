package dev.earshot.worker.llm;

import org.jspecify.annotations.Nullable;

/** Gives a model server up for the rest of a run once it has failed too often in a row, so that the run still ends soon. */
final class Patience {

    private static final int FAILURES_IN_A_ROW = 4;

    private int failures;
    private @Nullable LlmFailure reason;

    /** Throws the failure for which the server was given up, if it was. */
    synchronized void require() throws LlmFailure {
        if (reason != null) {
            throw reason;
        }
    }

    synchronized void succeeded() {
        failures = 0;
    }

    synchronized LlmFailure failed(LlmFailure failure) {
        if (++failures >= FAILURES_IN_A_ROW || failure.kind() == LlmFailure.Kind.SET_UP) {
            reason = failure;
        }
        return failure;
    }
}
