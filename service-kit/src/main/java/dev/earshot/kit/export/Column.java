package dev.earshot.kit.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A column of a flat export.
 *
 * @param value takes it from a row as the list route shows that
 */
public record Column(String name, Type type, Function<JsonNode, JsonNode> value) {
    public enum Type {
        TEXT,
        INTEGER,
        /** A number, or a string that spells one. */
        DECIMAL,
        BOOLEAN,
        /** Unix seconds, to be shown as a time. */
        TIME,
        TEXTS
    }

    /** Fields at the top of a row, under their own names. */
    public static Stream<Column> plain(Type type, String... names) {
        return Arrays.stream(names).map(name -> at(name, type, "/" + name));
    }

    public static Column at(String name, Type type, String pointer) {
        return new Column(name, type, row -> row.at(pointer));
    }

    /** One column for each field of an object, as {@code object_field}. */
    public static Stream<Column> within(String object, Type type, String... fields) {
        return Arrays.stream(fields).map(field -> at(object + "_" + field, type, "/" + object + "/" + field));
    }

    /** One text from each element of a list. */
    public static Column each(String name, String list, String pointer) {
        return new Column(
                name,
                Type.TEXTS,
                row -> row.path(list).isArray()
                        ? Json.MAPPER
                                .createArrayNode()
                                .addAll(row.path(list)
                                        .valueStream()
                                        .map(element -> element.at(pointer))
                                        .filter(JsonNode::isTextual)
                                        .toList())
                        : row.path(list));
    }

    /** Empty for null. */
    Optional<JsonNode> of(JsonNode row) {
        return Optional.of(value.apply(row)).filter(found -> !found.isNull() && !found.isMissingNode());
    }
}
