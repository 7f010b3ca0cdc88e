package dev.earshot.datasets.stats;

import dev.earshot.kit.sql.Sql;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns Unix seconds into a zone's local time within a query. The zone's rules come from Java, as those of the filters do:
 * PostgreSQL may know other names, and reads the sign of an offset the other way round.
 */
final class LocalTimes {
    private static final Instant FIRST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("2100-01-01T00:00:00Z");

    private LocalTimes() {}

    static Sql of(Sql unixSeconds, ZoneId zone) {
        List<Long> changes = new ArrayList<>();
        List<Long> offsets =
                new ArrayList<>(List.of((long) zone.getRules().getOffset(FIRST).getTotalSeconds()));
        for (ZoneOffsetTransition change = zone.getRules().nextTransition(FIRST);
                change != null && change.getInstant().isBefore(LAST);
                change = zone.getRules().nextTransition(change.getInstant())) {
            changes.add(change.toEpochSecond());
            offsets.add((long) change.getOffsetAfter().getTotalSeconds());
        }
        return Sql.of(
                "to_timestamp(? + (?)[width_bucket(?, ?) + 1]) AT TIME ZONE INTERVAL '0'",
                unixSeconds,
                Sql.longs(offsets),
                unixSeconds,
                Sql.longs(changes));
    }
}
