package dev.earshot.worker.search;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.run.Outcome;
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
     * @param provider the one that made the cursor, which no other could read
     * @param cursor of the page that is being used up
     * @param trouble what went wrong, if anything did
     */
    record LaneState(
            @Nullable String provider,
            @Nullable String cursor,
            boolean finished,
            int count,
            @Nullable Trouble trouble) {}

    record Trouble(Outcome outcome, String detail) {}

    static SearchCheckpoint initial(int lanes) {
        return new SearchCheckpoint(
                Collections.nCopies(lanes, new LaneState(null, null, false, 0, null)), List.of(), 0);
    }

    SearchCheckpoint afterAnotherWait() {
        return new SearchCheckpoint(lanes, taken, waits + 1);
    }
}
