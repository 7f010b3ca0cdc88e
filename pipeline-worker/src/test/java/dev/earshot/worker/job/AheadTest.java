package dev.earshot.worker.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AheadTest {
    private final AtomicInteger made = new AtomicInteger();

    @Test
    void itStaysOneItemAheadAndFinishesThatOne() {
        try (var numbers = new Ahead<>(() -> Optional.of(made.incrementAndGet()), () -> {})) {
            assertThat(numbers.next()).contains(1);
            assertThat(numbers.next()).contains(2);
        }

        assertThat(made).hasValue(3);
    }

    @Test
    void anItemThatIsNoLongerWantedIsGivenUp() {
        var stopped = new CompletableFuture<Integer>().completeOnTimeout(0, 30, TimeUnit.SECONDS);

        new Ahead<>(() -> Optional.of(made.addAndGet(stopped.join())), () -> stopped.complete(7)).close();

        assertThat(made).hasValue(7);
    }

    @Test
    void aPostponementComesAfterWhatWasMadeBeforeIt() {
        var limited = new Postponed(Duration.ofSeconds(5), "a rate limit");

        try (var numbers = new Ahead<>(
                () -> Optional.of(
                        Optional.of(made.incrementAndGet()).filter(n -> n == 1).orElseThrow(() -> limited)),
                () -> {})) {
            assertThat(numbers.next()).contains(1);
            assertThatThrownBy(numbers::next).isSameAs(limited);
        }
    }
}
