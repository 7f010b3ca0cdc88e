package dev.earshot.worker.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.Refusal;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void scatteredFailuresDoNotEndTheFetching() {
        Tally tally = Tally.NONE;
        for (int n = 0; n < 50; n++) {
            tally = tally.afterRefusal(Refusal.failed("HTTP 500.")).afterAnswer(true);
        }

        assertThat(tally.isGivenUp()).isFalse();
        assertThat(tally.outcome()).isEqualTo(Outcome.PARTIAL);
        assertThat(tally.detail()).isEqualTo("50 profiles hold only what was collected. HTTP 500.");
    }

    @Test
    void aPlatformThatRefusesEveryoneIsGivenUpAndReportedAsBlocked() {
        Tally tally = Tally.NONE;
        for (int n = 0; n < 50; n++) {
            tally = tally.isGivenUp() ? tally.afterAnswer(false) : tally.afterRefusal(Refusal.blocked("HTTP 403."));
        }

        assertThat(tally).isEqualTo(new Tally(50, 50, 20, Outcome.BLOCKED, "HTTP 403."));
    }
}
