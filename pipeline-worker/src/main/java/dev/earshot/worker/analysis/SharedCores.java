package dev.earshot.worker.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Runs CPU-bound work on one thread a core. A caller who is alone gets them all. Several take turns, because each may
 * queue only a few items at a time, so a small batch never waits for the end of a large one.
 */
final class SharedCores {
    private static final int QUEUED_PER_CORE = 4;
    private static final int IDLE_SECONDS = 30;

    private final ThreadPoolExecutor threads;
    private final int turn;

    SharedCores(int cores) {
        turn = cores * QUEUED_PER_CORE;
        threads = new ThreadPoolExecutor(
                cores, cores, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), SharedCores::daemon);
        threads.allowCoreThreadTimeOut(true);
    }

    /** The results in the order of the items. A failure reaches the caller as it was thrown. */
    <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>(items.size());
        Queue<Future<R>> queued = new ArrayDeque<>();
        try {
            for (T item : items) {
                if (queued.size() == turn) {
                    results.add(await(queued.remove()));
                }
                queued.add(threads.submit(() -> work.apply(item)));
            }
            while (!queued.isEmpty()) {
                results.add(await(queued.remove()));
            }
            return results;
        } finally {
            queued.forEach(abandoned -> abandoned.cancel(false));
        }
    }

    private static <R> R await(Future<R> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The analysis was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "analysis");
        thread.setDaemon(true);
        return thread;
    }
}
