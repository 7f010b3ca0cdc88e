package dev.earshot.contracts.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Whole days, both inclusive. An end that is null is open. */
public record DateRange(@Nullable LocalDate from, @Nullable LocalDate to) {
    public @Nullable Instant start(ZoneId zone) {
        return from == null ? null : from.atStartOfDay(zone).toInstant();
    }

    /** The first instant after the range. */
    public @Nullable Instant end(ZoneId zone) {
        return to == null ? null : to.plusDays(1).atStartOfDay(zone).toInstant();
    }

    /** Whether the time lies in the range, read in UTC. An unknown time does not. */
    public boolean contains(@Nullable Instant time) {
        if (time == null) {
            return false;
        }
        LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }
}
