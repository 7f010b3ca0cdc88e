package dev.earshot.contracts.internal;

import dev.earshot.contracts.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * An owner's answer to {@code GET path(runId)}, for a ledger that may have missed the event.
 *
 * @param ended null while the run is unfinished
 */
public record RunOutcome(Event.@Nullable RunEnded ended) {
    public static String path(String runId) {
        return RunStanding.path(runId) + "/outcome";
    }
}
