package dev.earshot.kit.run;

import static dev.earshot.kit.run.Position.Verdict.GAP;
import static dev.earshot.kit.run.Position.Verdict.IGNORE;
import static dev.earshot.kit.run.Position.Verdict.NEXT;
import static dev.earshot.kit.run.Position.Verdict.REPEAT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PositionTest {
    private final Position secondAttempt = new Position(1, 3, Map.of()).at(2, 1);

    @Test
    void aLiveUpdateIsJudgedByItsAttemptAndItsNumber() {
        assertThat(List.of(
                        secondAttempt.judge(2, 2),
                        secondAttempt.judge(2, 1),
                        secondAttempt.judge(2, 3),
                        secondAttempt.judge(1, 4)))
                .containsExactly(NEXT, REPEAT, GAP, IGNORE);
    }

    @Test
    void aReplayIgnoresWhatCameAfterAnAttemptOrItsRunWasOver() {
        Position ended = secondAttempt.closed();

        assertThat(List.of(ended.judgeReplayed(1, 3, true), ended.judgeReplayed(2, 1, true)))
                .containsOnly(REPEAT);
        assertThat(List.of(
                        ended.judgeReplayed(1, 4, true),
                        ended.judgeReplayed(2, 2, true),
                        ended.judgeReplayed(3, 1, true)))
                .containsOnly(IGNORE);
    }

    @Test
    void aRestoredRunThatHasEndedTakesTheRestOfWhatItAccepted() {
        var restored = new Position(1, 1, Map.of(1, 3L, 2, 5L));

        assertThat(List.of(restored.judgeReplayed(1, 2, true), restored.judgeReplayed(2, 5, true)))
                .containsOnly(NEXT);
        assertThat(restored.at(2, 1).lastSeqs()).isEqualTo(restored.lastSeqs());
    }

    @Test
    void aRestoredRunThatIsUnfinishedFollowsLaterAttemptsButSkipsNothing() {
        assertThat(List.of(secondAttempt.judgeReplayed(2, 2, false), secondAttempt.judgeReplayed(4, 1, false)))
                .containsOnly(NEXT);
        assertThat(List.of(secondAttempt.judgeReplayed(2, 3, false), secondAttempt.judgeReplayed(4, 2, false)))
                .containsOnly(IGNORE);
    }

    @Test
    void earlierAttemptsWhoseEndIsUnknownAreTaken() {
        assertThat(new Position(1, 0, Map.of(3, 2L)).judgeReplayed(2, 9, true)).isEqualTo(NEXT);
    }
}
