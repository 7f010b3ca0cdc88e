package dev.earshot.kit.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Gives each column its Parquet type, and writes a row's values as those. */
final class ParquetColumns extends WriteSupport<JsonNode> {
    private final List<Column> columns;
    private @Nullable RecordConsumer consumer;

    ParquetColumns(List<Column> columns) {
        this.columns = columns;
    }

    @Override
    @SuppressWarnings("deprecation") // Its replacement calls it.
    public WriteContext init(Configuration unused) {
        return new WriteContext(
                new MessageType(
                        "row", columns.stream().map(ParquetColumns::typeOf).toList()),
                Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer next) {
        consumer = next;
    }

    @Override
    public void write(JsonNode row) {
        RecordConsumer out = Objects.requireNonNull(consumer);
        out.startMessage();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Optional<JsonNode> value = column.of(row);
            if (value.isPresent()) {
                out.startField(column.name(), i);
                write(out, column.type(), value.get());
                out.endField(column.name(), i);
            }
        }
        out.endMessage();
    }

    private static void write(RecordConsumer out, Column.Type type, JsonNode value) {
        switch (type) {
            case TEXT -> out.addBinary(Binary.fromString(value.asText()));
            case INTEGER -> out.addLong(value.longValue());
            case DECIMAL -> out.addDouble(value.asDouble());
            case BOOLEAN -> out.addBoolean(value.booleanValue());
            case TIME -> out.addLong(Instant.ofEpochSecond(value.longValue()).toEpochMilli());
            case TEXTS -> writeList(out, value);
        }
    }

    /** In the three levels that Parquet prescribes for a list. */
    private static void writeList(RecordConsumer out, JsonNode texts) {
        out.startGroup();
        if (!texts.isEmpty()) {
            out.startField("list", 0);
            for (JsonNode text : texts) {
                out.startGroup();
                out.startField("element", 0);
                out.addBinary(Binary.fromString(text.asText()));
                out.endField("element", 0);
                out.endGroup();
            }
            out.endField("list", 0);
        }
        out.endGroup();
    }

    private static Type typeOf(Column column) {
        String name = column.name();
        return switch (column.type()) {
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(name);
            case INTEGER -> Types.optional(PrimitiveTypeName.INT64).named(name);
            case DECIMAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(name);
            case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
            case TIME ->
                Types.optional(PrimitiveTypeName.INT64)
                        .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MILLIS))
                        .named(name);
            case TEXTS ->
                Types.optionalList()
                        .requiredElement(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(name);
        };
    }
}
