package dev.earshot.worker.file.format;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Numbers;
import dev.earshot.worker.source.Hashes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ids and user names in a table, which spreadsheets like to take for numbers. */
final class RowKeys {

    /** Excel shows a longer number as {@code 1.23E+11}, and saves to CSV what it shows. */
    private static final double SHOWN_IN_FULL = 1e11;

    /** A double holds fifteen digits. */
    private static final double HELD_IN_FULL = 1e15;

    private static final Pattern DIGITS = Pattern.compile("-?\\d+");
    private static final Pattern WITH_EXPONENT = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    /** How pandas writes the whole numbers of a column that has gaps. */
    private static final Pattern WITH_POINT = Pattern.compile("[1-9]\\d*\\.0");

    /** What keeps a spreadsheet from reading a key as a number or a formula: {@code ="0071"} or {@code '0071}. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]+)\"|'([\\d=+@-][^']*)");

    private RowKeys() {}

    /** Empty when it is too long to be a key, or has lost digits: different rows would then share it. */
    static Optional<String> exact(Cell cell) {
        String text = Text.storable(cell.text()).strip();
        if (text.isEmpty() || text.length() > PostRef.MAX_ID_LENGTH) {
            return Optional.empty();
        }
        Matcher guarded = GUARDED.matcher(text);
        if (guarded.matches()) {
            return Optional.of(guarded.replaceFirst("$1$2"));
        }
        if (cell.isNumber()
                ? !DIGITS.matcher(text).matches()
                : WITH_POINT.matcher(text).matches()) {
            return digitsBelow(HELD_IN_FULL, cell);
        }
        return WITH_EXPONENT.matcher(text).matches() ? digitsBelow(SHOWN_IN_FULL, cell) : Optional.of(text);
    }

    /** From all but the counts, so that a later export of the same rows updates them. */
    static String derivedFrom(Post post) {
        List<@Nullable Object> content =
                Arrays.asList(post.author().username(), post.title(), post.text(), post.url(), post.createdAt());
        return Hashes.of(Json.write(content));
    }

    private static Optional<String> digitsBelow(double limit, Cell cell) {
        return Numbers.of(cell)
                .filter(number -> Math.abs(number.doubleValue()) < limit)
                .flatMap(Numbers::whole)
                .map(String::valueOf);
    }
}
