package dev.earshot.worker.source.call;

import static dev.earshot.worker.source.Requests.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.WorkerDatabase;
import dev.earshot.worker.job.Database;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Refusal;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateBudgetsTest {
    private static final Platform REDDIT = Platform.named("Reddit").countedFor("client-1");

    private final Database database = WorkerDatabase.emptied();
    private final RateBudgets worker = new RateBudgets(database, FakePlatform.CLOCK);
    private final RateBudgets otherWorker = new RateBudgets(database, FakePlatform.CLOCK);

    @Test
    void workersTogetherTakeExactlyWhatIsLeft() {
        learn(200, "x-ratelimit-remaining", "25.0", "x-ratelimit-reset", "300");

        List<Fetched<Boolean>> turns =
                Fetched.all(IntStream.range(0, 60).boxed().toList(), n -> {
                    (n % 2 == 0 ? worker : otherWorker).awaitTurn(REDDIT);
                    return true;
                });

        assertThat(turns).filteredOn(Fetched.Got.class::isInstance).hasSize(25);
        assertThat(refusal().retryAfter()).contains(Duration.ofSeconds(300));
    }

    @Test
    void anAnswerThatArrivesLateGivesNothingBack() {
        learn(200, "x-ratelimit-remaining", "0", "x-ratelimit-reset", "300");
        learn(200, "x-ratelimit-remaining", "7", "x-ratelimit-reset", "301");
        learn(200, "x-ratelimit-remaining", "9", "x-ratelimit-reset", "1");

        assertThat(refusal().retryAfter()).contains(Duration.ofSeconds(300));
    }

    @Test
    void aNewWindowAnotherCredentialAndALaterTimeAreFree() throws Refusal {
        learn(200, "x-ratelimit-remaining", "0", "x-ratelimit-reset", "300");
        worker.awaitTurn(Platform.named("Reddit").countedFor("client-2"));
        new RateBudgets(database, Clock.offset(FakePlatform.CLOCK, Duration.ofSeconds(300))).awaitTurn(REDDIT);

        learn(200, "x-ratelimit-remaining", "1", "x-ratelimit-reset", "600");
        worker.awaitTurn(REDDIT);

        assertThat(refusal().retryAfter()).contains(Duration.ofSeconds(600));
        assertThat(database.query("SELECT name FROM rate_budget", row -> row.getString(1)))
                .singleElement()
                .asString()
                .doesNotContain("client-1");
    }

    @ParameterizedTest
    @CsvSource({
        "x-ratelimit-, 90.0",
        "x-rate-limit-, 1665182689",
        "ratelimit-, 1665182689000",
        "x-ratelimit-, 2022-10-07T22:44:49.000000Z"
    })
    void everyPlatformsSpellingOfAResetIsReadOnItsOwnClock(String prefix, String reset) {
        learn(200, prefix + "remaining", "0", prefix + "reset", reset, "date", "Fri, 07 Oct 2022 22:43:19 GMT");

        assertThat(refusal().retryAfter()).contains(Duration.ofSeconds(90));
    }

    @Test
    void retryAfterMayBeADateAndOutranksTheResetAndLaterAnswers() {
        learn(429, "retry-after", "Fri, 01 May 2026 12:01:00 GMT", "x-ratelimit-reset", "500");
        learn(200, "x-ratelimit-remaining", "900", "x-ratelimit-reset", "500");

        assertThat(refusal().retryAfter()).contains(Duration.ofMinutes(1));
    }

    @Test
    void aSpentQuotaIsNotWaitedFor() {
        learn(429, "retry-after", "86400", "x-ratelimit-reset", "soon");

        assertThat(refusal().retryAfter()).isEmpty();
        assertThat(refusal().outcome()).isEqualTo(Outcome.THROTTLED);
        assertThat(refusal().detail()).contains("quota is spent");
    }

    @Test
    void onlyBudgetsThatHaveRunOutOfTimeAreCleared() {
        learn(429, "retry-after", "60");
        worker.pause(Platform.named("old.example"), Duration.ofSeconds(-1));

        worker.clear("dr_1");

        assertThat(database.query("SELECT name FROM rate_budget", row -> row.getString(1)))
                .containsExactly(REDDIT.budget());
    }

    private Refusal refusal() {
        return refusalOf(() -> otherWorker.awaitTurn(REDDIT));
    }

    private void learn(int status, String... namesAndValues) {
        Map<String, List<String>> headers = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
        }
        worker.learnFrom(REDDIT, status, HttpHeaders.of(headers, (name, value) -> true));
    }
}
