package dev.earshot.worker.file.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.file.json.JsonFile;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** JSON objects as rows. An inner object's fields are named like {@code user.name}. Lists and nulls make no cell. */
public final class JsonTable implements Table {
    private static final int RECORDS_FOR_COLUMNS = 1000;
    private static final int MAX_NAME_LENGTH = 200;

    private final JsonFile file;
    private final List<String> columns;

    private JsonTable(JsonFile file, List<String> columns) {
        this.file = file;
        this.columns = columns;
    }

    /** Refuses a file in which none of the first records has a field. */
    public static Table of(JsonFile file) throws IOException {
        try (Records<Row> rows = rowsOf(file, true)) {
            List<Entry<Row>> first = rows.sample(RECORDS_FOR_COLUMNS);
            List<String> columns = first.stream()
                    .flatMap(entry -> entry.ifWhole().stream())
                    .flatMap(row -> row.names().stream())
                    .distinct()
                    .toList();
            if (columns.isEmpty()) {
                throw Records.nothingIn(first);
            }
            return new JsonTable(file, columns);
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Records<Row> rows() throws IOException {
        return rowsOf(file, false);
    }

    /** A null shows that the table has the column. */
    private static Records<Row> rowsOf(JsonFile file, boolean withNulls) throws IOException {
        return file.records().map(record -> {
            var row = new Row(new ArrayList<>(), new ArrayList<>(), false);
            addFields(row, "", record, withNulls);
            return row;
        });
    }

    private static void addFields(Row row, String prefix, JsonNode object, boolean withNulls) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = prefix + field.getKey();
            JsonNode value = field.getValue();
            if (name.length() > MAX_NAME_LENGTH || row.names().size() == Grid.MAX_COLUMNS) {
                continue;
            }
            if (value.isObject()) {
                addFields(row, name + ".", value, withNulls);
            } else if (value.isValueNode() && (withNulls || !value.isNull())) {
                row.names().add(name);
                row.cells().add(value.isNumber() ? Cell.ofNumber(value.asText()) : Cell.ofText(value.asText()));
            }
        }
    }
}
