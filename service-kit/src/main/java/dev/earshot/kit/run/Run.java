package dev.earshot.kit.run;

import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.RunStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A run as its owner keeps it.
 *
 * @param key a short stand-in for the id, for tables with a row for each result
 * @param seq the last update of this attempt that was applied
 * @param stalledAttempts attempts in a row that applied no update
 * @param storedCount the distinct posts or profiles that it stored
 */
public record Run(
        RunRef ref,
        long key,
        RunStatus status,
        RunPlan plan,
        RunState state,
        @Nullable String error,
        int attempt,
        long seq,
        int stalledAttempts,
        long storedCount,
        Instant createdAt,
        Instant updatedAt) {

    /** What an update means to a run. */
    enum Verdict {
        NEXT,
        /**
         * Its number was applied before. Its results are stored all the same: a job that resumed while updates were on
         * their way uses their numbers again, and its later checkpoints count on what it sent under them.
         */
        REPEAT,
        /** Its attempt or its run is over. */
        IGNORE,
        /** An update before it was lost, so its checkpoint would skip results. */
        GAP
    }

    public String id() {
        return ref.runId();
    }

    RunStanding standing() {
        return new RunStanding(status, attempt, seq, state);
    }

    Verdict judge(int updateAttempt, long updateSeq) {
        if (status.hasEnded() || updateAttempt != attempt) {
            return Verdict.IGNORE;
        }
        if (updateSeq <= seq) {
            return Verdict.REPEAT;
        }
        return updateSeq == seq + 1 ? Verdict.NEXT : Verdict.GAP;
    }

    long microCreditsUsed() {
        return plan.microCreditsFor(storedCount, state.llmPosts());
    }
}
