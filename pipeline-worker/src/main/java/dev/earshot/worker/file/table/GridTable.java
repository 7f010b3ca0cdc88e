package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The lines of a grid below its header. */
public final class GridTable implements Table {
    private final Grid grid;
    private final Header header;

    private GridTable(Grid grid, Header header) {
        this.grid = grid;
        this.header = header;
    }

    /** The rating says how much a line looks like the header. Where all rate the same, the fullest is taken. */
    public static Table of(Grid grid, ToIntFunction<List<String>> rating) throws IOException {
        try (Records<List<Cell>> lines = grid.lines()) {
            List<Entry<List<Cell>>> first = lines.sample(Header.LINES_SEARCHED);
            Header header = Header.among(first, rating).orElseThrow(() -> Records.nothingIn(first));
            return new GridTable(grid, header);
        }
    }

    @Override
    public List<String> columns() {
        return header.names();
    }

    @Override
    public Records<Row> rows() throws IOException {
        return grid.lines().transform(this::rowOf);
    }

    private Optional<Entry<Row>> rowOf(Entry<List<Cell>> line) {
        List<Cell> cells = line.ifWhole().orElse(List.of());
        if (line.line() <= header.line() || header.isRepeatedBy(cells)) {
            return Optional.empty();
        }
        int width = header.names().size();
        if (grid.cellsCanSlip()
                && cells.size() > width
                && !cells.stream().skip(width).allMatch(Cell::isEmpty)) {
            return Optional.of(new Entry.Broken<>(
                    line.line(),
                    "the row has %d cells and the header %d; a cell that holds the separator needs quotes"
                            .formatted(cells.size(), width)));
        }
        return Optional.of(line.map(values -> new Row(header.names(), values)));
    }
}
