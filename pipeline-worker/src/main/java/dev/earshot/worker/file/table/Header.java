package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The line that names a grid's columns.
 *
 * @param rating how much it looks like the header that its reader expects
 */
record Header(long line, List<String> names, int rating) {
    static final int LINES_SEARCHED = 50;

    /** The first of the best-rated and fullest lines. Titles and notes above a table have fewer cells than it has. */
    static Optional<Header> among(List<Entry<List<Cell>>> lines, ToIntFunction<List<String>> rating) {
        Comparator<Header> better = Comparator.comparingInt(Header::rating).thenComparingLong(Header::namedColumns);
        List<Header> candidates = new ArrayList<>();
        for (Entry<List<Cell>> line : lines) {
            if (line instanceof Entry.Whole<List<Cell>> whole) {
                List<String> names =
                        whole.value().stream().map(cell -> cell.text().strip()).toList();
                candidates.add(new Header(line.line(), names, rating.applyAsInt(names)));
            }
        }
        return candidates.stream().reduce(BinaryOperator.maxBy(better));
    }

    /** Files that were joined, and some printed reports, repeat their header. */
    boolean isRepeatedBy(List<Cell> cells) {
        return names.size() > 1
                && cells.size() == names.size()
                && IntStream.range(0, cells.size())
                        .allMatch(column -> cells.get(column).text().strip().equals(names.get(column)));
    }

    private long namedColumns() {
        return names.stream().filter(name -> !name.isEmpty()).count();
    }
}
