package dev.earshot.worker.profile;

import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How fetching one source's people has gone.
 *
 * @param missed people whose profile was refused, or was no longer asked for
 * @param outcome {@code partial} once some are missed; the refusals' own once the platform is given up
 */
record Tally(
        int count,
        int missed,
        int refusedInARow,
        Outcome outcome,
        @Nullable String reason) {
    static final Tally NONE = new Tally(0, 0, 0, Outcome.OK, null);
    private static final int PATIENCE = 20;

    boolean isGivenUp() {
        return refusedInARow >= PATIENCE || outcome == Outcome.THROTTLED;
    }

    Tally afterAnswer(boolean fetched) {
        if (isGivenUp()) {
            return new Tally(count + 1, fetched ? missed : missed + 1, refusedInARow, outcome, reason);
        }
        return new Tally(count + 1, missed, 0, outcome, reason);
    }

    Tally afterRefusal(Refusal refusal) {
        if (isGivenUp()) {
            return afterAnswer(false);
        }
        boolean isFinal = refusal.outcome() == Outcome.THROTTLED
                || (refusal.outcome() == Outcome.BLOCKED && refusedInARow + 1 >= PATIENCE);
        return new Tally(
                count + 1,
                missed + 1,
                refusedInARow + 1,
                isFinal ? refusal.outcome() : Outcome.PARTIAL,
                refusal.detail());
    }

    @Nullable
    String detail() {
        return missed == 0 ? null : "%d profiles hold only what was collected. %s".formatted(missed, reason);
    }
}
