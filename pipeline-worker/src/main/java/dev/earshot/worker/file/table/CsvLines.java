package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Quotes are read strictly: a forgiving parser lets one stray quote swallow the rows after it, without a word. A row that
 * is too large is followed to its end without being kept, which the CSV libraries cannot do.
 */
final class CsvLines implements Records<List<Cell>> {
    private static final int END = -1;

    private final Metered bytes;
    private final Reader text;
    private final Dialect dialect;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder cell = new StringBuilder();
    private final List<Cell> cells = new ArrayList<>();
    private int position;
    private int limit;
    private long line = 1;
    private long size;
    private boolean hasStrayQuote;
    private boolean isBlank;

    record Dialect(char separator, boolean hasQuotes) {}

    CsvLines(InputStream text, Dialect dialect) {
        this.bytes = Metered.bySearch(text);
        this.text = new InputStreamReader(bytes, StandardCharsets.UTF_8);
        this.dialect = dialect;
    }

    @Override
    public Optional<Entry<List<Cell>>> next() throws IOException {
        bytes.beginAgain();
        while (peek() != END) {
            long first = line;
            try {
                readRow();
            } catch (UnreadableFile.Endless endless) {
                throw new UnreadableFile.AtRecord(first, UnreadableFile.Endless.REASON);
            }
            long last = line;
            if (take() == '\r' && peek() == '\n') {
                take();
            }
            if (!isBlank || hasStrayQuote) {
                return Optional.of(entry(first, last));
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private Entry<List<Cell>> entry(long first, long last) {
        String cost = last > first ? ", which costs the lines up to " + last : "";
        if (hasStrayQuote) {
            return new Entry.Broken<>(first, "a quote in the row is not closed, or not doubled" + cost);
        }
        if (size > MAX_BYTES) {
            return new Entry.Broken<>(first, TOO_LARGE + cost);
        }
        return cells.size() > Grid.MAX_COLUMNS
                ? new Entry.Broken<>(first, "the row has more than " + Grid.MAX_COLUMNS + " cells")
                : new Entry.Whole<>(first, size, List.copyOf(cells));
    }

    private void readRow() throws IOException {
        long first = line;
        cells.clear();
        size = 0;
        hasStrayQuote = false;
        isBlank = true;
        readCell(first);
        while (peek() == dialect.separator()) {
            take();
            readCell(first);
        }
    }

    private void readCell(long firstLine) throws IOException {
        cell.setLength(0);
        skipSpaces();
        boolean isQuoted = dialect.hasQuotes() && peek() == '"';
        if (isQuoted) {
            readQuoted(firstLine);
            skipSpaces();
            hasStrayQuote |= !endsCell(peek());
        }
        while (!endsCell(peek())) {
            keep(take());
        }
        Cell read = cell.isEmpty()
                ? Cell.EMPTY
                : Cell.ofText(isQuoted ? cell.toString() : cell.toString().strip());
        isBlank &= read.isEmpty();
        if (cells.size() <= Grid.MAX_COLUMNS) {
            cells.add(read);
        }
    }

    private void readQuoted(long firstLine) throws IOException {
        take();
        for (int letter = take(); letter != '"' || peek() == '"'; letter = take()) {
            if (letter == END) {
                throw new UnreadableFile.AtRecord(firstLine, "a quote is never closed");
            }
            keep(letter == '"' ? take() : letter);
        }
    }

    private void skipSpaces() throws IOException {
        while (!endsCell(peek()) && Character.isWhitespace(peek())) {
            take();
        }
    }

    private boolean endsCell(int letter) {
        return letter == dialect.separator() || letter == '\n' || letter == '\r' || letter == END;
    }

    /** Sizes are those of UTF-8. */
    private void keep(int letter) {
        if (letter < 0x80) {
            size++;
        } else {
            size += letter < 0x800 || Character.isSurrogate((char) letter) ? 2 : 3;
        }
        if (size <= MAX_BYTES) {
            cell.append((char) letter);
        }
    }

    private int take() throws IOException {
        int letter = peek();
        if (letter != END) {
            position++;
        }
        if (letter == '\n' || (letter == '\r' && peek() != '\n')) {
            line++;
        }
        return letter;
    }

    private int peek() throws IOException {
        if (position == limit) {
            limit = Math.max(0, text.read(buffer));
            position = 0;
        }
        return position < limit ? buffer[position] : END;
    }
}
