package dev.earshot.worker.file.xlsx;

import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Grid;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A sheet's rows, under the numbers that a spreadsheet shows beside them. */
final class SheetLines implements Records<List<Cell>> {
    private static final int LETTERS = 26;

    private final Xml xml;
    private final CellValues values;
    private long line;

    SheetLines(Bytes part, CellValues values) throws IOException {
        this.xml = new Xml(part);
        this.values = values;
    }

    @Override
    public Optional<Entry<List<Cell>>> next() throws IOException {
        while (xml.seek("row")) {
            line = Math.max(line + 1, xml.index("r", 0));
            Entry<List<Cell>> row = row();
            if (!(row instanceof Entry.Whole<List<Cell>> whole)
                    || !whole.value().stream().allMatch(Cell::isEmpty)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    /** Its size is counted here too, as a few bytes of XML can name long shared strings. */
    private Entry<List<Cell>> row() throws IOException {
        List<Cell> cells = new ArrayList<>();
        long size = 0;
        while (xml.nextChild()) {
            int column = Math.max(cells.size(), columnOf(xml.attribute("r")));
            if (!xml.name().equals("c") || column >= Grid.MAX_COLUMNS || size > MAX_BYTES) {
                xml.skip();
                continue;
            }
            Cell cell = cell();
            cells.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
            cells.add(cell);
            size += cell.text().getBytes(StandardCharsets.UTF_8).length;
        }
        return size > MAX_BYTES ? new Entry.Broken<>(line, TOO_LARGE) : new Entry.Whole<>(line, size, cells);
    }

    private Cell cell() throws IOException {
        String type = xml.attribute("t");
        int style = xml.index("s", 0);
        String stored = "";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "v" -> stored = xml.text();
                case "is" -> stored = xml.richText();
                default -> xml.skip();
            }
        }
        return values.of(type, style, stored);
    }

    /** From 0 for {@code A7}. A cell without a reference follows the one before it. */
    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= Grid.MAX_COLUMNS; i++) {
            column = column * LETTERS + (reference.charAt(i) - 'A' + 1);
        }
        return column - 1;
    }
}
