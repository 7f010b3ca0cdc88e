package dev.earshot.worker.job;

import dev.earshot.kit.Outage;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Stops a job for now. It will ask where its run stands, and go on from the last checkpoint that was applied. */
public final class Postponed extends Interruption {
    private static final long serialVersionUID = 1;

    private final Duration delay;
    private final boolean forRoom;

    public Postponed(Duration delay, String reason) {
        this(delay, reason, null, false);
    }

    private Postponed(Duration delay, String reason, @Nullable Throwable cause, boolean forRoom) {
        super(reason, cause);
        this.forRoom = forRoom;
        this.delay = delay;
    }

    /** Outside a job, its cause still tells it for an outage. */
    static Postponed byOutage(String reason, Throwable cause) {
        return new Postponed(Duration.ofSeconds(2), reason, cause, false);
    }

    /** Other jobs have what this one needs. It may wait for that as long as it takes. */
    public static Postponed forRoom(Duration delay, String reason) {
        return new Postponed(delay, reason, null, true);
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
            throw Outage.caused(e) ? byOutage(String.valueOf(e.getMessage()), e) : e;
        }
    }

    boolean isForRoom() {
        return forRoom;
    }

    Duration delay() {
        return delay;
    }
}
