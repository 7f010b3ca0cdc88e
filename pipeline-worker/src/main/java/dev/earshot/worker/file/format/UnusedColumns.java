package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Kind;
import dev.earshot.worker.file.table.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Looks in a table's first rows for the date or the text that none of its columns was recognised as. */
final class UnusedColumns {
    private static final int ROWS_TO_JUDGE = 50;
    private static final int MAX_NAME_LENGTH = 60;

    private final PostColumns ofTable;
    private final Map<Field, String> candidates = new EnumMap<>(Field.class);
    private int rows;

    UnusedColumns(PostColumns ofTable) {
        this.ofTable = ofTable;
    }

    void learn(Row row, PostColumns columns) {
        if (rows == ROWS_TO_JUDGE) {
            return;
        }
        rows++;
        int titleLength = columns.cell(row, Field.TITLE).text().length();
        for (int place = 0; place < row.names().size(); place++) {
            Cell cell = row.cell(place);
            Kind kind = columns.uses(place) || row.names().get(place).isEmpty() ? Kind.NOTHING : Kind.of(cell);
            if (kind == Kind.DATE) {
                candidates.putIfAbsent(Field.CREATED_AT, row.names().get(place));
            } else if (kind == Kind.WORDS
                    && cell.text().length() > titleLength
                    && !cell.text().startsWith("http")) {
                candidates.putIfAbsent(Field.TEXT, row.names().get(place));
            }
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        candidates.forEach((field, column) -> {
            if (!ofTable.has(field)) {
                String name = Excerpt.of(column, MAX_NAME_LENGTH);
                String lack = field == Field.TEXT ? "only its titles were read" : "no date column was recognised";
                warnings.add("%s; if %s is the one to read, set columns=%s:%s"
                        .formatted(lack, name, field.wireName(), name));
            }
        });
        return warnings;
    }
}
