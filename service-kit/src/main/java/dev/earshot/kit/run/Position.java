package dev.earshot.kit.run;

import java.util.HashMap;
import java.util.Map;

/**
 * How far a run's updates are stored here, which decides what each further one means.
 *
 * @param seq the last stored update of this attempt
 * @param lastSeqs for each attempt that is over, the last update that was accepted. After a restore an ended run has all
 *     of them, while {@code attempt} and {@code seq} are still behind.
 */
public record Position(int attempt, long seq, Map<Integer, Long> lastSeqs) {
    enum Verdict {
        NEXT,
        /**
         * Its number was stored before, so only what is missing is taken from it. That need not be nothing: a job that
         * resumed while updates were on their way uses their numbers again.
         */
        REPEAT,
        /** Its attempt or its run was over. */
        IGNORE,
        /** An update before it was lost, so its checkpoint would skip results. */
        GAP
    }

    /** For an unfinished run. */
    Verdict judge(int updateAttempt, long updateSeq) {
        if (updateAttempt != attempt) {
            return Verdict.IGNORE;
        }
        if (updateSeq <= seq) {
            return Verdict.REPEAT;
        }
        return updateSeq == seq + 1 ? Verdict.NEXT : Verdict.GAP;
    }

    /** A replay takes the updates that were accepted when they first came, and for an unfinished run those that go on. */
    Verdict judgeReplayed(int updateAttempt, long updateSeq, boolean ended) {
        if ((ended || updateAttempt < attempt) && !wasAccepted(updateAttempt, updateSeq)) {
            return Verdict.IGNORE;
        }
        if (updateAttempt < attempt || (updateAttempt == attempt && updateSeq <= seq)) {
            return Verdict.REPEAT;
        }
        return ended || updateSeq == (updateAttempt == attempt ? seq + 1 : 1) ? Verdict.NEXT : Verdict.IGNORE;
    }

    /** Moving to a later attempt closes this one. */
    Position at(int nextAttempt, long nextSeq) {
        return new Position(nextAttempt, nextSeq, nextAttempt > attempt ? closed().lastSeqs() : lastSeqs);
    }

    /** Accepts no more of this attempt. */
    Position closed() {
        Map<Integer, Long> all = new HashMap<>(lastSeqs);
        all.putIfAbsent(attempt, seq);
        return new Position(attempt, seq, Map.copyOf(all));
    }

    /** Runs of an earlier release know the end of their last attempt only. */
    private boolean wasAccepted(int updateAttempt, long updateSeq) {
        Long last = lastSeqs.get(updateAttempt);
        return last != null
                ? updateSeq <= last
                : updateAttempt < attempt || lastSeqs.keySet().stream().anyMatch(later -> updateAttempt < later);
    }
}
