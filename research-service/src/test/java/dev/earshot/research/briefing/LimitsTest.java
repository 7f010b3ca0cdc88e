package dev.earshot.research.briefing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 12);

    @ParameterizedTest
    @CsvSource({
        "in the last 10 days, 2026-03-02, 2026-03-12",
        "last month, 2026-02-12, 2026-03-12",
        "this week, 2026-03-09, 2026-03-12",
        "this year, 2026-01-01, 2026-03-12",
        "in 2024, 2024-01-01, 2024-12-31",
        "since 2025, 2025-01-01,",
        "before 2020, , 2019-12-31"
    })
    void datesAreTakenOutOfThePrompt(String words, LocalDate from, LocalDate to) {
        assertThat(Limits.of("Refunds " + words + "?", TODAY))
                .isEqualTo(new Limits(new DateRange(from, to), List.of(), "Refunds ?"));
    }

    @Test
    void aPlatformLimitsOnlyWhereItIsThePlace() {
        assertThat(Limits.of("Gripes on Hacker News about Reddit", TODAY))
                .isEqualTo(new Limits(null, List.of(Source.HACKERNEWS), "Gripes  about Reddit"));
    }
}
