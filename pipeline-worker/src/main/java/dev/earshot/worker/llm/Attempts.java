package dev.earshot.worker.llm;

import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Makes a worker's calls to one model server: only so many at once, and again after a failure that may pass. */
final class Attempts {

    private static final int TRIES = 3;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration CHECK_EVERY = Duration.ofMillis(250);

    private final Semaphore open;

    @FunctionalInterface
    interface Call<T> {
        T make() throws LlmFailure;
    }

    Attempts(int concurrency) {
        this.open = new Semaphore(Math.max(1, concurrency), true);
    }

    /** A call keeps its place while it waits to try again, so that a rate limit slows every run down. */
    <T> T make(Errand errand, Patience patience, Call<T> call) throws LlmFailure {
        try {
            open.acquire();
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
        try {
            for (int tried = 1; ; tried++) {
                errand.check().run();
                patience.require();
                try {
                    T answer = call.make();
                    patience.succeeded();
                    return answer;
                } catch (LlmFailure failure) {
                    pause(errand, pauseAfter(failure, tried).orElseThrow(() -> patience.failed(failure)));
                }
            }
        } finally {
            open.release();
        }
    }

    private static Optional<Duration> pauseAfter(LlmFailure failure, int tried) {
        return switch (failure.kind()) {
            case SET_UP, REJECTED -> Optional.empty();
            case USELESS -> Optional.of(Duration.ZERO).filter(any -> tried == 1);
            case PASSING ->
                Optional.of(Collections.max(
                                List.of(failure.retryAfter(), FIRST_PAUSE.multipliedBy((long) tried * tried))))
                        .filter(pause -> tried < TRIES && pause.compareTo(LONGEST_PAUSE) <= 0);
        };
    }

    private static void pause(Errand errand, Duration pause) {
        for (Duration left = pause; left.compareTo(Duration.ZERO) > 0; left = left.minus(CHECK_EVERY)) {
            Postponed.sleep(CHECK_EVERY);
            errand.check().run();
        }
    }
}
