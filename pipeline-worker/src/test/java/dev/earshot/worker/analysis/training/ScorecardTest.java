package dev.earshot.worker.analysis.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScorecardTest {
    @Test
    void aRareClassCountsAsMuchAsACommonOne() {
        Scorecard card = new Scorecard(List.of("a", "a", "a", "b"), List.of("a", "a", "b", "b"));

        assertThat(card.macroRecall()).isCloseTo((2.0 / 3 + 1) / 2, within(1e-9));
        assertThat(card.macroF1()).isCloseTo((4.0 / 5 + 2.0 / 3) / 2, within(1e-9));
        assertThat(card.shareError()).isEqualTo(0.25);
    }
}
