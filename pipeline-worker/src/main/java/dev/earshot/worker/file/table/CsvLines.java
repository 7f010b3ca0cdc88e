package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Quotes are read strictly: a forgiving parser lets one stray quote swallow the rows after it, without a word. */
final class CsvLines implements Records<List<Cell>> {
    private final Metered text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    CsvLines(InputStream text, CSVFormat dialect) throws IOException {
        this.text = Metered.byRecord(text);
        this.parser = dialect.parse(new InputStreamReader(this.text, StandardCharsets.UTF_8));
        this.records = parser.iterator();
    }

    @Override
    public Optional<Entry<List<Cell>>> next() throws IOException {
        while (true) {
            text.beginAgain();
            long line = parser.getCurrentLineNumber() + 1;
            try {
                if (!hasNext(line)) {
                    return Optional.empty();
                }
            } catch (CSVException strayQuote) {
                return Optional.of(skipRestOfRecord(line));
            }
            List<String> values = Arrays.asList(records.next().values());
            if (values.size() > Grid.MAX_COLUMNS) {
                return Optional.of(new Entry.Broken<>(line, "the row has more than " + Grid.MAX_COLUMNS + " cells"));
            }
            if (!values.stream().allMatch(String::isBlank)) {
                long size = values.stream().mapToLong(String::length).sum();
                return Optional.of(new Entry.Whole<>(
                        line, size, values.stream().map(Cell::ofText).toList()));
            }
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** After a fault the parser goes on where it stopped, so the next record that it gives is the rest of the bad one. */
    private Entry<List<Cell>> skipRestOfRecord(long line) throws IOException {
        while (true) {
            try {
                if (!hasNext(line)) {
                    throw new UnreadableFile("a quote at line " + line + " is never closed");
                }
                records.next();
                long last = parser.getCurrentLineNumber();
                return new Entry.Broken<>(
                        line,
                        "a quote in the row is not closed, or not doubled"
                                + (last > line ? ", which costs the lines up to " + last : ""));
            } catch (CSVException anotherStrayQuote) {
                // It is in the same record.
            }
        }
    }

    private boolean hasNext(long line) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException fault) {
            IOException cause = Objects.requireNonNull(fault.getCause());
            if (Records.TOO_LARGE.equals(cause.getMessage())) {
                throw new UnreadableFile("at line " + line + ", " + Records.TOO_LARGE + ", or a quote is never closed");
            }
            throw cause;
        }
    }
}
