package dev.earshot.worker.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PredictionTest {
    private static final List<String> LABELS = List.of("a", "b", "c");

    @Property(seed = "1")
    void scoresHaveFourDecimalsSumToOneAndAgreeWithTheLikeliest(
            @ForAll @Size(3) List<@DoubleRange(min = -20, max = 20) Double> logits) {
        Prediction prediction = Prediction.of(
                LABELS,
                Classifier.softmax(
                        logits.stream().mapToDouble(Double::doubleValue).toArray()));
        List<BigDecimal> scores =
                prediction.scores().values().stream().map(BigDecimal::valueOf).toList();

        assertThat(scores)
                .allMatch(score ->
                        score.signum() >= 0 && score.stripTrailingZeros().scale() <= 4);
        assertThat(scores.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo("1");
        assertThat(prediction.scores().get(prediction.likeliest()))
                .isEqualTo(Collections.max(prediction.scores().values()));
    }

    @Test
    void aNarrowLeadSurvivesRounding() {
        Prediction prediction = Prediction.of(LABELS, new double[] {0.40001, 0.40002, 0.19997});

        assertThat(prediction.likeliest()).isEqualTo("b");
        assertThat(prediction.scores().values()).containsExactly(0.4, 0.4001, 0.1999);
    }
}
