package dev.earshot.worker.file.xlsx;

import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.CountedTime;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Turns what a sheet stores for a cell into what it shows. */
record CellValues(SharedStrings strings, BitSet dateStyles, boolean countsFrom1904) {
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final double END_OF_YEAR_9999 = 2_958_466;

    /** Excel keeps 15 digits, and pads a longer number with zeros. */
    private static final Pattern ROUNDED = Pattern.compile("\\d{15}0{1,20}");

    /** A formula gives the result that was saved with it. */
    Cell of(String type, int style, String stored) throws IOException {
        if (stored.isEmpty()) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.ofText(strings.get(NumberUtils.toInt(stored.strip(), -1)));
            case "b" -> Cell.ofText(stored.equals("0") ? "FALSE" : "TRUE");
            case "e" -> Cell.EMPTY;
            case "", "n" -> dateStyles.get(style) ? date(stored) : number(stored);
            default -> Cell.ofText(stored);
        };
    }

    /** An exponent tells whoever reads the cell that its last digits are not to be trusted. */
    private static Cell number(String stored) {
        return Cell.ofNumber(
                ROUNDED.matcher(stored).matches()
                        ? new BigDecimal(stored).stripTrailingZeros().toString()
                        : stored);
    }

    private Cell date(String stored) {
        double days = NumberUtils.toDouble(stored, -1);
        if (!(days >= 0 && days < END_OF_YEAR_9999)) {
            return number(stored);
        }
        LocalDateTime time = CountedTime.ofSerial(days + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
        if (days < 1) {
            return Cell.ofText(time.toLocalTime().toString());
        }
        return Cell.ofText((time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString());
    }
}
