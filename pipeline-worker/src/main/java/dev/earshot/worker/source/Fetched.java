package dev.earshot.worker.source;

import dev.earshot.worker.job.Postponed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** What one of several concurrent calls to a provider gave. */
public sealed interface Fetched<T> {
    int CONCURRENCY = 16;

    /** A job waits out a rate limit this many times in a row before it calls the source throttled. */
    int MAX_WAITS = 3;

    record Got<T>(T value) implements Fetched<T> {}

    record Refused<T>(Refusal refusal) implements Fetched<T> {}

    @FunctionalInterface
    interface Call<I, T> {
        T with(I input) throws Refusal;
    }

    /** Makes the call for every input, a bounded number at once. The answers are in the order of the inputs. */
    static <I, T> List<Fetched<T>> all(List<I> inputs, Call<I, T> call) {
        List<Callable<Fetched<T>>> calls = inputs.stream()
                .<Callable<Fetched<T>>>map(input -> () -> one(input, call))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONCURRENCY);
        try {
            List<Fetched<T>> answers = new ArrayList<>();
            for (Future<Fetched<T>> answer : threads.invokeAll(calls)) {
                answers.add(answer.get());
            }
            return answers;
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    /**
     * Postpones the job when a rate limit refused any of these calls, unless it has waited too often already.
     *
     * @param waits how often it has waited since its last batch
     * @param countWait saves in the checkpoint that it waits once more
     */
    static <T> void postponeIfRateLimited(List<Fetched<T>> answers, int waits, Runnable countWait) {
        Optional<Duration> wait = answers.stream()
                .flatMap(answer ->
                        answer instanceof Refused<T> refused ? refused.refusal().retryAfter().stream() : Stream.empty())
                .max(Comparator.naturalOrder());
        if (wait.isPresent() && waits < MAX_WAITS) {
            countWait.run();
            throw new Postponed(wait.get(), "a platform's rate limit is reached");
        }
    }

    private static <I, T> Fetched<T> one(I input, Call<I, T> call) {
        try {
            return new Got<>(call.with(input));
        } catch (Refusal refusal) {
            return new Refused<>(refusal);
        }
    }
}
