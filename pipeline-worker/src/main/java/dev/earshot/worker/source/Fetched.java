package dev.earshot.worker.source;

import dev.earshot.worker.job.Interruption;
import dev.earshot.worker.job.Postponed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** What one of several concurrent calls to a provider gave. */
public sealed interface Fetched<T> {
    int CONCURRENCY = 16;

    /** A job waits out a rate limit this many times in a row before it calls the source throttled. */
    int MAX_WAITS = 3;

    record Got<T>(T answer) implements Fetched<T> {}

    record Refused<T>(Refusal refusal) implements Fetched<T> {}

    @FunctionalInterface
    interface Call<I, T> {
        T with(I input) throws Refusal;
    }

    default T orThrow() throws Refusal {
        if (this instanceof Refused<T> refused) {
            throw refused.refusal();
        }
        return ((Got<T>) this).answer();
    }

    /** How long to wait before asking again, when a rate limit was the answer. */
    default Optional<Duration> retryAfter() {
        return this instanceof Refused<T> refused ? refused.refusal().retryAfter() : Optional.empty();
    }

    default Optional<T> value() {
        return this instanceof Got<T> got ? Optional.of(got.answer()) : Optional.empty();
    }

    /** Goes on from an answer; a refusal stays one. */
    default <U> Fetched<U> then(Call<T, U> next) {
        return one(this, fetched -> next.with(fetched.orThrow()));
    }

    /** Makes the call for every input, a bounded number at once. The answers are in the order of the inputs. */
    static <I, T> List<Fetched<T>> all(List<I> inputs, Call<I, T> call) {
        return concurrently(inputs, input -> one(input, call));
    }

    /** Makes one call for each group of inputs, all at once. The answers are in the order of the inputs. */
    static <I, G, T> List<Fetched<T>> grouped(
            List<I> inputs, Function<I, G> groupOf, BiFunction<G, List<I>, List<Fetched<T>>> call) {
        Map<G, List<I>> groups = inputs.stream().collect(Collectors.groupingBy(groupOf));
        Map<G, Iterator<Fetched<T>>> answers = concurrently(
                        List.copyOf(groups.entrySet()),
                        group -> Map.entry(
                                group.getKey(),
                                call.apply(group.getKey(), group.getValue()).iterator()))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return inputs.stream()
                .map(input -> Objects.requireNonNull(answers.get(groupOf.apply(input)))
                        .next())
                .toList();
    }

    /** An answer so strange that reading it fails costs that answer alone, and not the run. */
    static <I, T> Fetched<T> one(I input, Call<I, T> call) {
        try {
            return new Got<>(call.with(input));
        } catch (Refusal refusal) {
            return new Refused<>(refusal);
        } catch (Interruption notAFault) {
            throw notAFault;
        } catch (RuntimeException | StackOverflowError fault) {
            Logger.getLogger(Fetched.class).error("A provider's answer is dropped, and its run goes on", fault);
            return new Refused<>(Refusal.failed("Earshot could not read an answer. The worker's log has the cause."));
        }
    }

    /** For any blocking work. The results are in the order of the inputs. */
    static <I, T> List<T> concurrently(List<I> inputs, Function<I, T> work) {
        List<Callable<T>> calls = inputs.stream()
                .<Callable<T>>map(input -> () -> work.apply(input))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONCURRENCY);
        try {
            List<T> answers = new ArrayList<>();
            for (Future<T> answer : threads.invokeAll(calls)) {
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
}
