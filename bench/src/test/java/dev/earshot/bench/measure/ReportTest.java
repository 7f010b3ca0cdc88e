package dev.earshot.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.bench.measure.Report.Target;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void aRatioIsJudgedBeforeItIsRounded() {
        var out = new ByteArrayOutputStream();
        var report = new Report(new PrintStream(out, true, StandardCharsets.UTF_8));

        report.ratio("Rate", 499, 1000, "posts/s", Target.atLeast(0.5));
        report.ratio("Time", 3, 2, "ms", Target.atMost(1.5));
        report.sumUp();

        assertThat(out.toString(StandardCharsets.UTF_8))
                .containsPattern("Rate +0.50 +MISSED")
                .containsPattern("Time +1.50 +met")
                .contains("1 of 2 targets met");
    }

    @Test
    void aQuantileIsAValueThatWasMeasured() {
        double[] values =
                IntStream.rangeClosed(1, 200).mapToDouble(n -> 201 - n).toArray();

        assertThat(Stream.of(0.5, 0.99, 1.0).map(share -> Timing.quantile(values, share)))
                .containsExactly(100.0, 198.0, 200.0);
    }
}
