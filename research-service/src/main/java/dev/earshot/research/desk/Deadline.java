package dev.earshot.research.desk;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/** When a turn must be over. For a service that is stopping, it has passed. */
public record Deadline(Instant end, Clock clock, BooleanSupplier isStopping) {
    /** By the clock alone, since an answer must still be written. Never less than a moment. */
    public Duration left() {
        return Collections.max(List.of(Duration.between(clock.instant(), end), Duration.ofMillis(1)));
    }

    public Deadline earlierBy(Duration time) {
        return new Deadline(end.minus(time), clock, isStopping);
    }

    public boolean hasPassed() {
        return isStopping.getAsBoolean() || clock.instant().isAfter(end);
    }
}
