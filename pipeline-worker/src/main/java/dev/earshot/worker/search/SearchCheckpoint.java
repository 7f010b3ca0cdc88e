package dev.earshot.worker.search;

import dev.earshot.contracts.post.PostRef;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a search stands.
 *
 * @param taken every post sent so far, so that a page can be read again without counting any twice
 */
record SearchCheckpoint(List<LaneState> lanes, List<PostRef> taken) {
    /**
     * @param provider the one that made the cursors, which no other could read
     * @param positions the pages that are due, of which the first is being used up; null before the lane has begun
     * @param rest null unless it has met a rate limit since it last got anywhere
     */
    record LaneState(
            @Nullable String provider,
            @Nullable List<Position> positions,
            int count,
            LaneLog log,
            @Nullable Rest rest) {}

    /** A page of one of a lane's queries. */
    record Position(@Nullable String words, @Nullable String cursor, boolean wasRead) {}

    /** @param times how many rate limits in a row, this one included */
    record Rest(Instant until, int times) {}

    static SearchCheckpoint initial(int lanes) {
        return new SearchCheckpoint(
                Collections.nCopies(lanes, new LaneState(null, null, 0, LaneLog.CLEAN, null)), List.of());
    }
}
