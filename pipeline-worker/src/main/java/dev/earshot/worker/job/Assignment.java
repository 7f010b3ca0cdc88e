package dev.earshot.worker.job;

import dev.earshot.contracts.event.Event;

/**
 * What the queue keeps of a job.
 *
 * @param sent the last update that it published before it was postponed
 * @param postponements how often it began to work and had to stop
 */
record Assignment(Event.RunRequested request, long sent, int postponements) {
    static Assignment of(Event.RunRequested request) {
        return new Assignment(request, 0, 0);
    }

    Assignment postponedAfter(long lastSent) {
        return new Assignment(request, lastSent, postponements + 1);
    }
}
