package dev.earshot.kit.paging;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Pages a table by {@code (created_at, id)}. Times have microseconds, so the order is true within a second too. */
public record CreationOrder(PageRequest request) {
    private static final int DEFAULT_LIMIT = 10;
    private static final long LAST_MICROSECOND = micros(Instant.parse("9999-12-31T00:00:00Z"));

    public static CreationOrder read(Input query, String list) {
        return new CreationOrder(PageRequest.read(query, list, DEFAULT_LIMIT, CreationOrder::holdsATime));
    }

    /** The end of a WHERE clause: a condition, the order and the limit. */
    public Sql tail() {
        Order order = request.order();
        Cursor after = request.after();
        Sql condition = after == null
                ? Sql.TRUE
                : Sql.of("(created_at, id) " + order.after() + " (?, ?)", timeOf(after), after.id());
        return Sql.of("? ORDER BY created_at %1$s, id %1$s LIMIT ?".formatted(order), condition, request.fetchSize());
    }

    /** The same for entities, which must have {@code createdAt} and {@code id}. The condition has named parameters. */
    public <E> Uni<List<E>> fetch(
            PanacheRepositoryBase<E, String> entities, String condition, Map<String, Object> parameters) {
        Cursor after = request.after();
        Map<String, Object> all = new HashMap<>(parameters);
        String query = condition;
        if (after != null) {
            query += " and (createdAt, id) " + request.order().after() + " (:afterTime, :afterId)";
            all.putAll(Map.of("afterTime", timeOf(after), "afterId", after.id()));
        }
        return entities.find(query + " order by createdAt %1$s, id %1$s".formatted(request.order()), all)
                .range(0, request.fetchSize() - 1)
                .list();
    }

    public <T> Page<T> pageOf(List<T> fetched, Function<T, Instant> createdAt, Function<T, String> id) {
        return request.pageOf(fetched, row -> request.cursorAt(micros(createdAt.apply(row)), id.apply(row)));
    }

    public static Instant timeOf(Cursor cursor) {
        return Instant.EPOCH.plus(Objects.requireNonNull(cursor.key()), ChronoUnit.MICROS);
    }

    public static long micros(Instant time) {
        return TimeUnit.SECONDS.toMicros(time.getEpochSecond()) + TimeUnit.NANOSECONDS.toMicros(time.getNano());
    }

    private static boolean holdsATime(Cursor cursor) {
        return cursor.key() != null && cursor.key() >= 0 && cursor.key() <= LAST_MICROSECOND;
    }
}
