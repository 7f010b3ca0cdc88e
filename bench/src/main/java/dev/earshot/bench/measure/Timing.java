package dev.earshot.bench.measure;

import dev.earshot.bench.Failure;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Ways to time work. */
public final class Timing {
    private Timing() {}

    public static double seconds(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e9;
    }

    /**
     * The median milliseconds of each. They take turns, so that whatever else the machine does falls on all alike. A
     * quarter as many rounds go first, unmeasured.
     */
    public static double[] medians(int rounds, Runnable... works) {
        double[][] millis = new double[works.length][rounds];
        for (int round = -rounds / 4; round < rounds; round++) {
            for (int each = 0; each < works.length; each++) {
                millis[each][Math.max(0, round)] = 1000 * seconds(works[each]);
            }
        }
        return Arrays.stream(millis).mapToDouble(times -> quantile(times, 0.5)).toArray();
    }

    /** By nearest rank. */
    public static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    /** How often a second the work is done, by so many threads that repeat it. It is given its thread's number. */
    public static double rate(int threads, Duration time, IntConsumer work) {
        var done = new LongAdder();
        long end = System.nanoTime() + time.toNanos();
        double seconds = seconds(() -> atOnce(threads, thread -> {
            while (System.nanoTime() < end) {
                work.accept(thread);
                done.increment();
            }
        }));
        return done.sum() / seconds;
    }

    public static void atOnce(int threads, IntConsumer work) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            IntStream.range(0, threads)
                    .mapToObj(thread -> pool.submit(() -> work.accept(thread), thread))
                    .toList()
                    .forEach(finished -> Failure.unless(finished::get));
        } finally {
            pool.shutdownNow();
        }
    }

    public static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Failure(stopped);
        }
    }
}
