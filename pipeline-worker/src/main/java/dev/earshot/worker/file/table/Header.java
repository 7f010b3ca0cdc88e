package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The line that names a grid's columns.
 *
 * @param rating how much it looks like the header that its reader expects
 * @param linesAbove not counting empty ones
 */
record Header(long line, List<String> names, int rating, int linesAbove) {
    static final int LINES_SEARCHED = 50;

    /** Outweighs any number of recognised names. */
    private static final int FOR_FITTING = 100;

    private static final int FIELDS_BEYOND_CHANCE = 3;

    /** @param values how many of its cells are numbers or dates, as names seldom are */
    private record Line(long number, List<String> names, Likeness likeness, int values, boolean afterGap) {
        int width() {
            int width = names.size();
            while (width > 0 && names.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        /** A row of data may hold a word such as "comment", but hardly this many. */
        boolean isUnmistakable() {
            long named = names.stream().filter(name -> !name.isEmpty()).count();
            boolean isRecognised = values == 0 && likeness.fields() >= Math.min(named, FIELDS_BEYOND_CHANCE);
            return likeness.asked() || (likeness.hasText() && isRecognised);
        }

        boolean isAsWideAs(Line other) {
            return names.size() == other.names.size() || width() == other.width();
        }
    }

    /** The first of the best-rated and fullest lines, among those that are not rows of a table that began above. */
    static Optional<Header> among(List<Entry<List<Cell>>> entries, Likeness.Judge judge) {
        List<Line> lines = linesOf(entries, judge);
        List<Header> candidates = new ArrayList<>();
        int blockStart = 0;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            blockStart = line.afterGap() ? index : blockStart;
            if (canBeginTable(line, lines.subList(blockStart, index))) {
                int rating = ratingOf(line, lines.subList(index + 1, lines.size()));
                candidates.add(new Header(line.number(), line.names(), rating, index));
            }
        }
        Comparator<Header> better = Comparator.comparingInt(Header::rating).thenComparingLong(Header::namedColumns);
        return candidates.stream().reduce(BinaryOperator.maxBy(better));
    }

    /** Files that were joined, and some printed reports, repeat their header. */
    boolean isRepeatedBy(List<Cell> cells) {
        return names.size() > 1
                && cells.size() == names.size()
                && IntStream.range(0, cells.size())
                        .allMatch(column -> cells.get(column).text().strip().equals(names.get(column)));
    }

    private static List<Line> linesOf(List<Entry<List<Cell>>> entries, Likeness.Judge judge) {
        List<Line> lines = new ArrayList<>();
        long next = Long.MAX_VALUE;
        for (Entry<List<Cell>> entry : entries) {
            List<Cell> cells = entry.ifWhole().orElse(List.of());
            if (!cells.isEmpty()) {
                List<String> names =
                        cells.stream().map(cell -> cell.text().strip()).toList();
                long values =
                        cells.stream().filter(cell -> Kind.of(cell).isValue()).count();
                lines.add(new Line(entry.line(), names, judge.of(names), (int) values, entry.line() > next));
            }
            long breaks = cells.stream()
                    .mapToLong(cell -> Math.max(0, cell.text().lines().count() - 1))
                    .sum();
            next = entry.line() + breaks + 1;
        }
        return lines;
    }

    /** Titles and notes that touch a table are narrower than it is, or else its header must be beyond doubt. */
    private static boolean canBeginTable(Line line, List<Line> above) {
        List<Line> asWide =
                above.stream().filter(other -> other.width() >= line.width()).toList();
        if (line.isUnmistakable()
                && (line.width() > 1 || above.size() <= 1 || line.likeness().asked())) {
            return asWide.stream().noneMatch(other -> other.likeness().hasText());
        }
        boolean isInTable = IntStream.range(1, above.size())
                .anyMatch(row -> above.get(row - 1).likeness().hasText()
                        && above.get(row - 1).width() == above.get(row).width());
        return asWide.isEmpty() && !isInTable;
    }

    private static int ratingOf(Line line, List<Line> below) {
        Likeness likeness = line.likeness();
        if (!likeness.hasWords()) {
            return likeness.fields() > 1 ? 1 : 0;
        }
        long agreeing = below.stream().filter(line::isAsWideAs).count();
        boolean fits = !below.isEmpty()
                && (2 * agreeing > below.size()
                        || (line.isUnmistakable() && line.names().size() > 1));
        int names = 2 * Math.max(1, likeness.fields() - line.values()) + (likeness.hasText() ? 1 : 0);
        return names + (fits ? FOR_FITTING : 0);
    }

    private long namedColumns() {
        return names.stream().filter(name -> !name.isEmpty()).count();
    }
}
