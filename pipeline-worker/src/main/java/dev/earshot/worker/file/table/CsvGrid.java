package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Records.Entry;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.CsvLines.Dialect;
import dev.earshot.worker.file.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delimited text, in the dialect that makes the most sense of its beginning. */
public final class CsvGrid implements Grid {
    /** Excel's own way to name the separator. */
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*\\R");

    /** In a table of one column, commas are just text. */
    private static final char NO_SEPARATOR = '\uffff';

    /** Of two that do equally well, the earlier is taken. Some programs write tabs and never quote. */
    private static final List<Dialect> DIALECTS = List.of(
            dialect(NO_SEPARATOR), dialect(','), dialect(';'), dialect('\t'), dialect('|'), new Dialect('\t', false));

    private final Bytes text;
    private final Dialect dialect;

    /** @param agreeing how many lines have as many cells as the header */
    private record Fit(int rating, boolean splits, long agreeing, int width) {
        static final Fit NONE = new Fit(Integer.MIN_VALUE, false, 0, 0);
        static final Comparator<Fit> BETTER = Comparator.comparingInt(Fit::rating)
                .thenComparing(Fit::splits)
                .thenComparingLong(Fit::agreeing)
                .thenComparingInt(Fit::width);
    }

    private CsvGrid(Bytes text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
    }

    public static Grid of(TextFile text, Likeness.Judge judge) throws IOException {
        Matcher hint = HINT.matcher(text.beginning());
        if (hint.lookingAt()) {
            return new CsvGrid(text, dialect(hint.group(1).charAt(0)));
        }
        byte[] beginning = text.beginning().getBytes(StandardCharsets.UTF_8);
        Dialect likeliest = DIALECTS.get(0);
        Fit best = Fit.NONE;
        for (Dialect dialect : DIALECTS) {
            Fit fit = new CsvGrid(() -> new ByteArrayInputStream(beginning), dialect).fit(judge);
            if (Fit.BETTER.compare(fit, best) > 0) {
                best = fit;
                likeliest = dialect;
            }
        }
        return new CsvGrid(text, likeliest);
    }

    @Override
    public Records<List<Cell>> lines() throws IOException {
        return new CsvLines(text.open(), dialect);
    }

    @Override
    public boolean cellsCanSlip() {
        return true;
    }

    private Fit fit(Likeness.Judge judge) throws IOException {
        try (Records<List<Cell>> lines = lines()) {
            List<Entry<List<Cell>>> sample = lines.sample(Header.LINES_SEARCHED);
            return Header.among(sample, judge)
                    .map(header -> fit(header, sample))
                    .orElse(Fit.NONE);
        } catch (UnreadableFile nonsense) {
            return Fit.NONE;
        }
    }

    /** Without quoting, a sound file's quotes would stay in its cells, so that dialect has to do clearly better. */
    private Fit fit(Header header, List<Entry<List<Cell>>> sample) {
        int width = header.names().size();
        long agreeing = sample.stream()
                .filter(line -> line instanceof Entry.Whole<List<Cell>> whole
                        && whole.value().size() == width
                        && (dialect.hasQuotes() || whole.value().stream().noneMatch(CsvGrid::looksQuoted)))
                .count();
        return new Fit(header.rating(), width > 1, agreeing, width);
    }

    private static boolean looksQuoted(Cell cell) {
        return cell.text().startsWith("\"") && !cell.text().matches("\"[^\"]+\"[^\"].*");
    }

    private static Dialect dialect(char separator) {
        return new Dialect(separator, true);
    }
}
