package dev.earshot.kit.sql;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * SQL with a {@code ?} for each value. A value that is itself {@code Sql} is spliced in with its own values; anything
 * else is bound, so users' text never becomes part of a statement.
 */
public final class Sql {
    public static final Sql TRUE = of("TRUE");

    private final String text;
    private final List<@Nullable Object> values;

    private Sql(String text, List<@Nullable Object> values) {
        this.text = text;
        this.values = values;
    }

    public static Sql of(String template, @Nullable Object... arguments) {
        String[] pieces = template.split("\\?", -1);
        if (pieces.length != arguments.length + 1) {
            throw new IllegalArgumentException(arguments.length + " arguments do not fit: " + template);
        }
        var text = new StringBuilder(pieces[0]);
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Sql part) {
                text.append(part.text);
                values.addAll(part.values);
            } else {
                text.append('?');
                values.add(bindable(arguments[i]));
            }
            text.append(pieces[i + 1]);
        }
        return new Sql(text.toString(), values);
    }

    /** The cast through text matters: the client would send a plain string to jsonb as a JSON string. */
    public static Sql json(Object value) {
        return of("?::text::jsonb", Json.write(value));
    }

    public static Sql texts(Collection<String> texts) {
        return of("?::text[]", (Object) texts.toArray(String[]::new));
    }

    public static Sql longs(Collection<Long> numbers) {
        return of("?::bigint[]", (Object) numbers.toArray(Long[]::new));
    }

    /** True when there are no conditions. */
    public static Sql allOf(List<Sql> conditions) {
        List<Sql> binding =
                conditions.stream().filter(each -> !each.isAlwaysTrue()).toList();
        return binding.isEmpty() ? TRUE : joined(" AND ", binding);
    }

    /** Whether it is no condition at all. It does not reason about one that is. */
    public boolean isAlwaysTrue() {
        return text.equals(TRUE.text);
    }

    /** False when there are no conditions. */
    public static Sql anyOf(List<Sql> conditions) {
        return conditions.isEmpty() ? of("FALSE") : joined(" OR ", conditions);
    }

    /** Waits for the lock of this name, which is held until the transaction ends. */
    public static Uni<Void> lock(SqlConnection transaction, String name) {
        return of("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))::text", name)
                .run(transaction);
    }

    /** The same lock, for those who may hold it together. */
    public static Uni<Void> shareLock(SqlClient client, String name) {
        return of("SELECT pg_advisory_xact_lock_shared(hashtextextended(?, 0))::text", name)
                .run(client);
    }

    public <T> Uni<List<T>> list(SqlClient client, Function<Row, T> reader) {
        return execute(client).map(rows -> {
            List<T> read = new ArrayList<>(rows.size());
            for (Row row : rows) {
                read.add(reader.apply(row));
            }
            return read;
        });
    }

    public <T> Uni<Optional<T>> first(SqlClient client, Function<Row, T> reader) {
        return list(client, reader).map(rows -> rows.stream().findFirst());
    }

    /** For a statement that always gives a row. */
    public <T> Uni<T> one(SqlClient client, Function<Row, T> reader) {
        return first(client, reader).map(Optional::orElseThrow);
    }

    /** Gives the number of rows changed. */
    public Uni<Integer> update(SqlClient client) {
        return execute(client).map(RowSet::rowCount);
    }

    public Uni<Void> run(SqlClient client) {
        return execute(client).replaceWithVoid();
    }

    /** The statement as PostgreSQL gets it, with {@code $1}, {@code $2} and so on. */
    String numbered() {
        String[] pieces = text.split("\\?", -1);
        var numbered = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            numbered.append('$').append(i).append(pieces[i]);
        }
        return numbered.toString();
    }

    List<@Nullable Object> values() {
        return Collections.unmodifiableList(values);
    }

    private Uni<RowSet<Row>> execute(SqlClient client) {
        return client.preparedQuery(numbered()).execute(Tuple.from(values));
    }

    private static Sql joined(String operator, List<Sql> conditions) {
        return of(
                "(" + String.join(operator, Collections.nCopies(conditions.size(), "(?)")) + ")", conditions.toArray());
    }

    private static @Nullable Object bindable(@Nullable Object value) {
        if (value instanceof Instant time) {
            return time.atOffset(ZoneOffset.UTC);
        }
        return value instanceof WireEnum constant ? constant.wireName() : value;
    }
}
