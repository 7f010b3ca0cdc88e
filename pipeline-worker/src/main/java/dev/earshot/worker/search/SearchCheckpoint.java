package dev.earshot.worker.search;

import dev.earshot.contracts.post.PostRef;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a search stands.
 *
 * @param taken every post sent so far, so that a page can be read again without counting any twice
 * @param waits rate limits waited out since the last batch
 */
record SearchCheckpoint(List<LaneState> lanes, List<PostRef> taken, int waits) {
    /**
     * @param provider the one that made the cursors, which no other could read
     * @param positions the pages that are due, of which the first is being used up; null before the lane has begun
     */
    record LaneState(@Nullable String provider, @Nullable List<Position> positions, int count, LaneLog log) {}

    /** A page of one of a lane's queries. */
    record Position(@Nullable String words, @Nullable String cursor) {}

    static SearchCheckpoint initial(int lanes) {
        return new SearchCheckpoint(
                Collections.nCopies(lanes, new LaneState(null, null, 0, LaneLog.CLEAN)), List.of(), 0);
    }

    SearchCheckpoint afterAnotherWait() {
        return new SearchCheckpoint(lanes, taken, waits + 1);
    }
}
