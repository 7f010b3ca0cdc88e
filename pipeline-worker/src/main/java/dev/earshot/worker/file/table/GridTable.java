package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The lines of a grid below its header. */
public final class GridTable implements Table {
    private final Grid grid;
    private final Header header;
    private final RowShape shape;

    private GridTable(Grid grid, Header header, RowShape shape) {
        this.grid = grid;
        this.header = header;
        this.shape = shape;
    }

    public static Table of(Grid grid, Likeness.Judge judge) throws IOException {
        try (Records<List<Cell>> lines = grid.lines()) {
            List<Entry<List<Cell>>> first = lines.sample(Header.LINES_SEARCHED);
            Header header = Header.among(first, judge).orElseThrow(() -> Records.nothingIn(first));
            List<List<Cell>> rows = first.stream()
                    .filter(line -> line.line() > header.line())
                    .flatMap(line -> line.ifWhole().stream())
                    .toList();
            return new GridTable(grid, header, new RowShape(header.names().size(), rows));
        }
    }

    @Override
    public int linesAbove() {
        return header.linesAbove();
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
        RowShape.Verdict verdict = grid.cellsCanSlip() && !cells.isEmpty() ? shape.of(cells) : RowShape.Verdict.SOUND;
        if (verdict == RowShape.Verdict.SLIPPED) {
            return Optional.of(new Entry.Broken<>(
                    line.line(),
                    "the row has %d cells and the header %d; a cell that holds %s needs quotes"
                            .formatted(cells.size(), width, cells.size() > width ? "the separator" : "a line break")));
        }
        return Optional.of(line.map(values -> new Row(header.names(), values, verdict == RowShape.Verdict.DOUBTFUL)));
    }
}
