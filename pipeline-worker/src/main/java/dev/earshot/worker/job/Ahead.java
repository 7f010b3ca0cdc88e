package dev.earshot.worker.job;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Makes the next item on a thread of its own while a job works on the last one, and never more than that one. */
public final class Ahead<T> implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Callable<Optional<T>> maker;
    private final Runnable stop;
    private Future<Optional<T>> due;

    /**
     * Begins on the first item.
     *
     * @param maker gives nothing at the end. What it throws reaches the job in the place of that item.
     * @param stop tells the maker to give up an item that is no longer wanted
     */
    public Ahead(Supplier<Optional<T>> maker, Runnable stop) {
        this.stop = stop;
        this.maker = maker::get;
        this.due = thread.submit(this.maker);
    }

    public Optional<T> next() {
        try {
            Optional<T> made = due.get();
            if (made.isPresent()) {
                due = thread.submit(maker);
            }
            return made;
        } catch (InterruptedException e) {
            thread.shutdownNow();
            throw Postponed.byShutdown();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    /** Waits for the maker, which is not interrupted: a purchase must be noted before its job is over. */
    @Override
    public void close() {
        if (!due.isDone()) {
            stop.run();
        }
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            thread.shutdownNow();
            throw Postponed.byShutdown();
        }
    }
}
