package dev.earshot.worker.file.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.IntStream;

/** A time that is written as one number. Its size tells its unit, as the plausible ranges do not overlap. */
public final class CountedTime {
    /** Not the last of 1899: spreadsheets count a 29 February 1900. */
    private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

    private static final int SECONDS_A_DAY = 86_400;

    /** From 1970 to 2099. */
    private static final double FIRST_DAY = 25_569;

    private static final double LAST_DAY = 73_050;

    /** From 1973 to 2199. */
    private static final double FIRST_SECOND = 1e8;

    private static final double LAST_SECOND = 7.258e9;

    private CountedTime() {}

    /** A spreadsheet's serial number, to the second: it is a binary fraction of a day. */
    public static LocalDateTime ofSerial(double days) {
        return DAY_ZERO.plusSeconds(Math.round(days * SECONDS_A_DAY));
    }

    /**
     * A serial number, or Unix time in seconds, or in thousandths, millionths or billionths of one. Text that a
     * spreadsheet has rounded to {@code 1.77443E+12} is hours off, and is not read.
     *
     * @param exact whether the digits that the number lacks are known to be zeros
     */
    static Optional<Instant> of(BigDecimal number, boolean exact, ZoneId zone) {
        if (number.doubleValue() >= FIRST_DAY && number.doubleValue() <= LAST_DAY) {
            return Optional.of(ofSerial(number.doubleValue()).atZone(zone).toInstant());
        }
        return IntStream.of(0, 3, 6, 9)
                .mapToObj(power -> number.scaleByPowerOfTen(-power))
                .filter(seconds -> seconds.doubleValue() >= FIRST_SECOND && seconds.doubleValue() <= LAST_SECOND)
                .filter(seconds -> exact || seconds.scale() >= 0)
                .map(seconds ->
                        Instant.EPOCH.plusNanos(seconds.movePointRight(9).longValue()))
                .findFirst();
    }
}
