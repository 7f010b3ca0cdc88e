package dev.earshot.worker.file.table;

import java.util.List;

/**
 * Named cells. All rows of a grid share their names; in JSON, each record has its own.
 *
 * @param mayHaveSlipped whether it has more or fewer cells than the other rows, and nothing shows that they are in place
 */
public record Row(List<String> names, List<Cell> cells, boolean mayHaveSlipped) {
    /** A row may end before its last columns. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
}
