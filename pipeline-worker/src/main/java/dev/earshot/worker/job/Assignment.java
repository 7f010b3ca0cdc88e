package dev.earshot.worker.job;

import dev.earshot.contracts.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * What the queue keeps of a job.
 *
 * @param sent the last update that it published before it was postponed
 * @param postponements how often in a row it had to stop with nothing done
 * @param lost whether its worker died, or seemed to
 */
record Assignment(
        Event.RunRequested request, @Nullable String traceparent, long sent, int postponements, boolean lost) {
    static Assignment of(Event.RunRequested request, @Nullable String traceparent) {
        return new Assignment(request, traceparent, 0, 0, false);
    }

    Assignment postponedAfter(long lastSent, boolean inVain) {
        return new Assignment(request, traceparent, lastSent, inVain ? postponements + 1 : 0, lost);
    }

    Assignment asLost() {
        return new Assignment(request, traceparent, sent, postponements, true);
    }
}
