package dev.earshot.worker.file.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.file.json.JsonFile;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import dev.earshot.worker.file.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** JSON objects as rows. An inner object's fields are named like {@code user.name}. Lists and nulls make no cell. */
public final class JsonTable implements Table {
    private static final int RECORDS_FOR_COLUMNS = 1000;
    private static final int MAX_NAME_LENGTH = 200;

    private final TextFile text;
    private final List<String> columns;

    private JsonTable(TextFile text, List<String> columns) {
        this.text = text;
        this.columns = columns;
    }

    /** Refuses a file in which none of the first records has a field. */
    public static Table of(TextFile text) throws IOException {
        try (Records<Row> rows = new JsonTable(text, List.of()).rows()) {
            List<Entry<Row>> first = rows.sample(RECORDS_FOR_COLUMNS);
            List<String> columns = first.stream()
                    .flatMap(entry -> entry.ifWhole().stream())
                    .flatMap(row -> row.names().stream())
                    .distinct()
                    .toList();
            if (columns.isEmpty()) {
                throw Records.nothingIn(first);
            }
            return new JsonTable(text, columns);
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Records<Row> rows() throws IOException {
        return JsonFile.records(text).map(record -> {
            var row = new Row(new ArrayList<>(), new ArrayList<>());
            addFields(row, "", record);
            return row;
        });
    }

    private static void addFields(Row row, String prefix, JsonNode object) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = prefix + field.getKey();
            JsonNode value = field.getValue();
            if (name.length() > MAX_NAME_LENGTH || row.names().size() == Grid.MAX_COLUMNS) {
                continue;
            }
            if (value.isObject()) {
                addFields(row, name + ".", value);
            } else if (value.isValueNode() && !value.isNull()) {
                row.names().add(name);
                row.cells().add(value.isNumber() ? Cell.ofNumber(value.asText()) : Cell.ofText(value.asText()));
            }
        }
    }
}
