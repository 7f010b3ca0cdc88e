package dev.earshot.worker.file.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Takes the typography out of names, numbers and dates. */
public final class Spelling {
    /** What spreadsheets, R, pandas and databases write where a value is missing. */
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i)|n/?a|nan|nat|null|none|nil|<na>|\\\\N|[-–—]{1,2}|#(n/a|value!|ref!|div/0!|name\\?|num!|null!)");

    private Spelling() {}

    /** In lower case, with ASCII digits, spaces and minus signs, and without marks of direction. */
    public static String plain(String text) {
        var plain = new StringBuilder(text.length());
        for (int letter :
                Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
            if (Character.isDigit(letter)) {
                plain.append(Character.digit(letter, 10));
            } else if (Character.getType(letter) != Character.FORMAT) {
                plain.appendCodePoint(letter == '\u2212' ? '-' : Character.toLowerCase(letter));
            }
        }
        return plain.toString().strip();
    }

    /** What is left of a column's name without case, spaces and signs: the same for Created At and created_at. */
    public static String key(String name) {
        var key = new StringBuilder(name.length());
        plain(name).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    }

    public static boolean meansNoValue(Cell cell) {
        return NO_VALUE.matcher(cell.text().strip()).matches();
    }
}
