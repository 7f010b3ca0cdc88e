package dev.earshot.worker.file.archive;

import dev.earshot.worker.job.Postponed;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A worker's one place for a decoder with a large window. Reddit's dumps need 2 GiB, outside the heap, so a few of them at
 * once would have the worker killed. A job that finds the place taken steps aside, and leaves its thread to others.
 */
public final class LargeWindow {
    private static final Duration RETRY = Duration.ofMinutes(1);

    private final Semaphore place = new Semaphore(1);
    private final Duration patience;

    public LargeWindow(Duration patience) {
        this.patience = patience;
    }

    void take() {
        try {
            if (!place.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw Postponed.forRoom(RETRY, "another import is unpacking a file with a large window");
            }
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
    }

    void release() {
        place.release();
    }
}
