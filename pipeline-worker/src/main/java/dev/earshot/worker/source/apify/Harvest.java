package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.source.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one or more actor runs gave.
 *
 * @param rows without the fillers
 * @param isFull whether an actor stopped at the number of rows that it was asked for, and so may have more
 * @param shortfall what went wrong, if anything did
 */
record Harvest(
        List<JsonNode> rows,
        int fillers,
        boolean isFull,
        @Nullable Refusal shortfall) {
    static final Harvest NONE = new Harvest(List.of(), 0, false, null);

    static Harvest refused(Refusal refusal) {
        return new Harvest(List.of(), 0, false, refusal);
    }

    Harvest and(Harvest other) {
        return new Harvest(
                Stream.concat(rows.stream(), other.rows.stream()).toList(),
                fillers + other.fillers,
                isFull || other.isFull,
                shortfall != null ? shortfall : other.shortfall);
    }

    /** A rate limit is waited out, and the actor's rows are read again afterwards. */
    Harvest orWait() throws Refusal {
        if (shortfall != null && shortfall.retryAfter().isPresent()) {
            throw shortfall;
        }
        return this;
    }
}
