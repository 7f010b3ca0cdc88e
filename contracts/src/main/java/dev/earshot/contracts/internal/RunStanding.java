package dev.earshot.contracts.internal;

import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.RunStatus;

/**
 * Where a run stands, from its owner's {@code GET /internal/v1/runs/{id}}.
 *
 * @param seq the last update of this attempt that was applied; 0 before the first
 */
public record RunStanding(RunStatus status, int attempt, long seq, RunState state) {
    /** {@code DELETE} gives the attempt up, and has the owner request the next. */
    public static String attemptPath(String runId, int attempt) {
        return path(runId) + "/attempts/" + attempt;
    }

    public static String path(String runId) {
        return "/internal/v1/runs/" + runId;
    }
}
