package dev.earshot.worker.file.table;

/**
 * A value in a table, as text, so that no digit is lost. A spreadsheet's date is in ISO 8601.
 *
 * @param isNumber whether the file stores it as a number: then it has no separators, and a point marks its decimals
 */
public record Cell(String text, boolean isNumber) {
    public static final Cell EMPTY = ofText("");

    public static Cell ofText(String text) {
        return new Cell(text, false);
    }

    public static Cell ofNumber(String digits) {
        return new Cell(digits, true);
    }

    public boolean isEmpty() {
        return text.isBlank();
    }
}
