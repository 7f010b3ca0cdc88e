package dev.earshot.gateway.replay;

import dev.earshot.contracts.run.RunStatus;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A span of a topic to apply again.
 *
 * @param to null for everything up to its start
 * @param progress null until it has started
 */
record Replay(
        String id,
        ReplayTopic topic,
        Instant from,
        @Nullable Instant to,
        RunStatus status,
        @Nullable String error,
        @Nullable Progress progress,
        Instant createdAt) {

    /**
     * @param next for each partition, the offset to read next
     * @param end for each partition, the first offset after the span
     * @param total the records in the span; after compaction, an upper bound
     */
    record Progress(Map<Integer, Long> next, Map<Integer, Long> end, long total, long events, long skipped) {
        Progress after(int partition, long offset, boolean applied) {
            Map<Integer, Long> moved = new HashMap<>(next);
            moved.put(partition, offset + 1);
            return new Progress(moved, end, total, events + (applied ? 1 : 0), skipped + (applied ? 0 : 1));
        }
    }
}
