package dev.earshot.worker.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.earshot.contracts.run.Outcome;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RateBudgetTest {
    private final RateBudget budget =
            new RateBudget("Reddit", Clock.fixed(Instant.parse("2026-05-01T12:00:00Z"), ZoneOffset.UTC));

    @Test
    void aSpentWindowIsWaitedForUntilItsReset() throws Refusal {
        budget.learnFrom(200, headers("x-ratelimit-remaining", "997.0", "x-ratelimit-reset", "300"));
        budget.awaitTurn();
        budget.learnFrom(200, headers("x-ratelimit-remaining", "0.0", "x-ratelimit-reset", "290"));

        assertThat(refusal().retryAfter()).contains(Duration.ofSeconds(290));
    }

    @Test
    void retryAfterMayBeADateAndOutranksTheReset() {
        budget.learnFrom(429, headers("retry-after", "Fri, 01 May 2026 12:01:00 GMT", "x-ratelimit-reset", "500"));

        assertThat(refusal().retryAfter()).contains(Duration.ofMinutes(1));
    }

    @Test
    void aSpentQuotaIsNotWaitedFor() {
        budget.learnFrom(429, headers("retry-after", "86400", "x-ratelimit-reset", "soon"));

        assertThat(refusal().retryAfter()).isEmpty();
        assertThat(refusal().outcome()).isEqualTo(Outcome.THROTTLED);
        assertThat(refusal().detail()).contains("quota is spent");
    }

    private Refusal refusal() {
        return catchThrowableOfType(Refusal.class, budget::awaitTurn);
    }

    private static HttpHeaders headers(String name, String value, String otherName, String otherValue) {
        return HttpHeaders.of(
                Map.of(name, List.of(value), otherName, List.of(otherValue)), (anyName, anyValue) -> true);
    }
}
