package dev.earshot.worker.file.table;

import java.util.List;

/** Named cells. All rows of a grid share their names; in JSON, each record has its own. */
public record Row(List<String> names, List<Cell> cells) {
    /** A row may end before its last columns. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
}
