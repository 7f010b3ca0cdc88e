package dev.earshot.kit.sql;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the column types that a {@link Row} has no getter for. */
public final class Columns {
    private Columns() {}

    public static Instant time(Row row, String column) {
        return row.getOffsetDateTime(column).toInstant();
    }

    public static @Nullable Instant timeOrNull(Row row, String column) {
        return row.getValue(column) == null ? null : time(row, column);
    }

    /** The query must select the column as text. */
    public static <T> T json(Row row, String column, Class<T> type) {
        return Json.read(row.getString(column), type);
    }

    /** Of a JSON array, selected as text. Most are empty, and are spared the parser. */
    public static <T> List<T> list(Row row, String column, Class<T[]> type) {
        String json = row.getString(column);
        return json.equals("[]") ? List.of() : List.of(Json.read(json, type));
    }

    public static <E extends Enum<E> & WireEnum> E choice(Row row, String column, Class<E> type) {
        return WireEnum.of(type, row.getString(column));
    }
}
