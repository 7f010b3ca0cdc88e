package dev.earshot.worker.file.table;

import java.util.List;
import java.util.stream.IntStream;

/** What the first rows of delimited text have in common, by which a row whose cells have slipped is known. */
final class RowShape {
    private static final int ROWS_FOR_AN_EXCEPTION = 10;

    private final List<Kind> kinds;
    private final boolean isRegular;

    enum Verdict {
        SOUND,
        DOUBTFUL,
        SLIPPED
    }

    RowShape(int width, List<List<Cell>> firstRows) {
        List<List<Cell>> full =
                firstRows.stream().filter(row -> row.size() == width).toList();
        this.kinds = IntStream.range(0, width)
                .mapToObj(column -> kindOf(column, full))
                .toList();
        long uneven = firstRows.stream()
                .filter(row -> row.size() != width && !hasMisplacedCell(row))
                .count();
        this.isRegular = !full.isEmpty() && uneven <= Math.max(1, firstRows.size() / ROWS_FOR_AN_EXCEPTION);
    }

    /** Some programs leave out empty cells at the end of a row, or add some, so its width alone proves nothing. */
    Verdict of(List<Cell> row) {
        if (!row.stream().skip(kinds.size()).allMatch(Cell::isEmpty)) {
            return Verdict.SLIPPED;
        }
        if (row.size() == kinds.size() || !isRegular) {
            return Verdict.SOUND;
        }
        if (hasMisplacedCell(row)) {
            return Verdict.SLIPPED;
        }
        int last = Math.min(row.size(), kinds.size()) - 1;
        return kinds.get(last).isValue() ? Verdict.SOUND : Verdict.DOUBTFUL;
    }

    private boolean hasMisplacedCell(List<Cell> row) {
        return IntStream.range(0, Math.min(row.size(), kinds.size()))
                .anyMatch(column -> kinds.get(column).isValue() && Kind.of(row.get(column)) == Kind.WORDS);
    }

    private static Kind kindOf(int column, List<List<Cell>> rows) {
        return rows.stream()
                .map(row -> Kind.of(row.get(column)))
                .filter(kind -> kind != Kind.NOTHING)
                .reduce((one, other) -> one == other ? one : Kind.WORDS)
                .orElse(Kind.NOTHING);
    }
}
