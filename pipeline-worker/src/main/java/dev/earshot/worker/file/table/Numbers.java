package dev.earshot.worker.file.table;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as any locale spells them, where whole ones are expected: so {@code 1.200} and {@code 1,200} are alike. */
public final class Numbers {
    private static final int MAX_LENGTH = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?\\d+");

    /** In threes, or in the twos of India. */
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[+-]?[1-9]\\d{0,2}(?<mark>[,. '’_٬])(?:\\d{2,3}\\k<mark>)*\\d{3})(?:(?!\\k<mark>)[.,٫](?<fraction>\\d+))?");

    private static final Pattern DECIMAL =
            Pattern.compile("(?<whole>[+-]?\\d+)(?:(?<mark>[.,٫])(?<fraction>\\d+))?(?<exponent>e[+-]?\\d{1,3})?");
    private static final Pattern NEGATIVE = Pattern.compile("^(?:\\((.+)\\)|(.+)-)$");
    private static final Pattern SHORTENED = Pattern.compile("(\\d+(?:[.,]\\d{1,2})?) ?([kmb万萬億亿])");
    private static final Map<String, Integer> POWERS = Map.of("k", 3, "m", 6, "b", 9, "万", 4, "萬", 4, "億", 8, "亿", 8);

    private Numbers() {}

    public static Optional<BigDecimal> of(Cell cell) {
        return of(cell, null);
    }

    /** A mark that the cell's column is known to use for decimals groups no thousands. */
    public static Optional<BigDecimal> of(Cell cell, @Nullable String decimalMark) {
        if (cell.isNumber() || cell.text().length() > MAX_LENGTH) {
            return withDecimals(cell);
        }
        String text = plain(cell);
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches() && !grouped.group("mark").equals(decimalMark)) {
            return Optional.of(
                    number(grouped.group("whole").replace(grouped.group("mark"), ""), grouped.group("fraction"), null));
        }
        Matcher shortened = SHORTENED.matcher(text);
        if (shortened.matches()) {
            return Optional.of(new BigDecimal(shortened.group(1).replace(',', '.'))
                    .movePointRight(POWERS.getOrDefault(shortened.group(2), 0)));
        }
        return withDecimals(cell);
    }

    /** The mark in a number such as {@code 0.5} or {@code 12,25}, which cannot be a separator of thousands. */
    public static Optional<String> provenDecimalMark(Cell cell) {
        if (cell.isNumber()
                || cell.text().length() > MAX_LENGTH
                || PLAIN.matcher(cell.text()).matches()) {
            return Optional.empty();
        }
        String text = plain(cell);
        Matcher decimal = DECIMAL.matcher(text);
        return decimal.matches() && !GROUPED.matcher(text).matches()
                ? Optional.ofNullable(decimal.group("mark"))
                : Optional.empty();
    }

    /** Empty when it has a fraction, or does not fit in 64 bits. */
    public static Optional<Long> whole(BigDecimal number) {
        try {
            return Optional.of(number.longValueExact());
        } catch (ArithmeticException notWhole) {
            return Optional.empty();
        }
    }

    private static Optional<BigDecimal> withDecimals(Cell cell) {
        if (cell.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher decimal = DECIMAL.matcher(plain(cell));
        return decimal.matches()
                ? Optional.of(number(decimal.group("whole"), decimal.group("fraction"), decimal.group("exponent")))
                : Optional.empty();
    }

    /** A spreadsheet's accounting formats write -4 as (4) or as 4-. */
    private static String plain(Cell cell) {
        return NEGATIVE.matcher(Spelling.plain(cell.text())).replaceFirst("-$1$2");
    }

    private static BigDecimal number(String whole, @Nullable String fraction, @Nullable String exponent) {
        return new BigDecimal(whole + (fraction == null ? "" : "." + fraction) + (exponent == null ? "" : exponent));
    }
}
