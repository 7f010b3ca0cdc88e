package dev.earshot.worker.job;

import dev.earshot.kit.Outage;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/** Stops a job for now. It will ask where its run stands, and go on from the last checkpoint that was applied. */
public final class Postponed extends Interruption {
    private static final long serialVersionUID = 1;

    private final Duration delay;

    public Postponed(Duration delay, String reason) {
        super(reason);
        this.delay = delay;
    }

    /** Only a shutdown interrupts a job, and another worker can take it at once. */
    public static Postponed byShutdown() {
        return new Postponed(Duration.ZERO, "the worker is stopping");
    }

    public static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw byShutdown();
        }
    }

    /** Waits for another service. Its outage postpones the job; its refusal is thrown as it is. */
    public static <T> T await(Uni<T> call) {
        try {
            return call.await().indefinitely();
        } catch (RuntimeException e) {
            if (Thread.interrupted()) {
                throw byShutdown();
            }
            throw Outage.caused(e) ? new Postponed(Duration.ofSeconds(2), String.valueOf(e.getMessage())) : e;
        }
    }

    Duration delay() {
        return delay;
    }
}
