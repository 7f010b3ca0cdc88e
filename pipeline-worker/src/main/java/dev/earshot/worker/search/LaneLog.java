package dev.earshot.worker.search;

import dev.earshot.contracts.run.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has gone wrong in a lane, or is worth saying about it.
 *
 * @param trouble the worst outcome so far; null while the lane is sound
 * @param skipped records that were no posts
 */
record LaneLog(@Nullable Outcome trouble, List<String> details, int skipped) {
    static final LaneLog CLEAN = new LaneLog(null, List.of(), 0);

    private static final int MAX_DETAILS = 4;

    /** Anything outranks {@code partial}; among the others the first stands. */
    static @Nullable Outcome worse(@Nullable Outcome earlier, @Nullable Outcome later) {
        return earlier == null || (earlier == Outcome.PARTIAL && later != null) ? later : earlier;
    }

    /** A remark without an outcome leaves the lane sound. One that changes the outcome is always kept. */
    LaneLog with(@Nullable Outcome outcome, String detail) {
        Outcome worst = worse(trouble, outcome);
        if (worst == trouble && (details.contains(detail) || details.size() >= MAX_DETAILS)) {
            return this;
        }
        return new LaneLog(
                worst, Stream.concat(details.stream(), Stream.of(detail)).toList(), skipped);
    }

    LaneLog skipping(int records) {
        return new LaneLog(trouble, details, skipped + records);
    }
}
