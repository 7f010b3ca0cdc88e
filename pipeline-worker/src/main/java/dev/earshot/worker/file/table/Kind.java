package dev.earshot.worker.file.table;

import java.time.ZoneOffset;

/** What a cell seems to hold, whatever its column is for. */
public enum Kind {
    NOTHING,
    NUMBER,
    DATE,
    WORDS;

    public static Kind of(Cell cell) {
        if (Spelling.meansNoValue(cell)) {
            return NOTHING;
        }
        if (Numbers.of(cell).isPresent()) {
            return NUMBER;
        }
        return Dates.of(cell, ZoneOffset.UTC).isPresent() ? DATE : WORDS;
    }

    boolean isValue() {
        return this == NUMBER || this == DATE;
    }
}
