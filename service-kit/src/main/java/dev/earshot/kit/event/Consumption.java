package dev.earshot.kit.event;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.kit.Outage;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.observe.Traces;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** How every consumer treats a record: an outage is waited out, and any other failure dead-letters it. */
@Singleton
public class Consumption {
    private static final Logger LOG = Logger.getLogger(Consumption.class);

    private final Traces traces;

    Consumption(Traces traces) {
        this.traces = traces;
    }

    /** Handles the record when it holds an event of the given type, and passes over the other known types. */
    public <E extends Event> Uni<Void> of(String record, Class<E> type, BiFunction<E, Instant, Uni<Void>> handler) {
        return of(() -> Envelope.parse(record), type, handler);
    }

    public <E extends Event> Uni<Void> of(
            @Nullable Received record, Class<E> type, BiFunction<E, Instant, Uni<Void>> handler) {
        return of(() -> Received.envelopeOf(record), type, handler);
    }

    private <E extends Event> Uni<Void> of(
            Supplier<Envelope> record, Class<E> type, BiFunction<E, Instant, Uni<Void>> handler) {
        return Uni.createFrom()
                .item(record)
                .chain(envelope -> type.isInstance(envelope.data())
                        ? traced(envelope, () -> handler.apply(type.cast(envelope.data()), envelope.occurredAt()))
                        : Uni.createFrom().voidItem())
                .onFailure()
                .invoke(failure -> LOG.error("A record cannot be handled, and goes to the dead-letter topic", failure));
    }

    /** For a record that a replay brings. The replay waits out an outage itself. */
    public static Envelope readReplayed(String record) {
        try {
            return Envelope.parse(record);
        } catch (IllegalArgumentException e) {
            throw ApiException.invalid("body", "is no event that this version can read");
        }
    }

    public static Uni<Void> throughOutages(Supplier<Uni<? extends Void>> work) {
        return Uni.createFrom()
                .<Void>deferred(work)
                .onFailure(Outage::caused)
                .invoke(failure -> LOG.warnf("Consuming pauses until the database is back: %s", failure.toString()))
                .onFailure(Outage::caused)
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
                .indefinitely();
    }

    private Uni<Void> traced(Envelope envelope, Supplier<Uni<? extends Void>> work) {
        Traces.Open span = traces.resume(
                envelope.traceparent(), "process " + envelope.data().topic());
        return throughOutages(work).onFailure().invoke(span::failed).eventually(span::close);
    }
}
