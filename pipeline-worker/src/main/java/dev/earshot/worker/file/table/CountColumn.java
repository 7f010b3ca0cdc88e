package dev.earshot.worker.file.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Learns from a column of counts whether its {@code 2,000} is two thousand, as it is unless the other cells deny it. */
public final class CountColumn {
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

    private final Map<String, Uses> byMark = new HashMap<>();

    /** @param allZeros whether three zeros follow the mark each time, as in a whole number shown with three decimals */
    private record Uses(long asDecimal, long eitherWay, boolean allZeros) {
        Uses plus(Uses more) {
            return new Uses(asDecimal + more.asDecimal, eitherWay + more.eitherWay, allZeros && more.allZeros);
        }
    }

    public void learn(Cell cell) {
        Numbers.provenDecimalMark(cell).ifPresent(mark -> note(mark, cell, 1, 0));
        doubtfulMark(cell).ifPresent(mark -> note(mark, cell, 0, 1));
    }

    /** Empty for a cell that would be thousands in a column that is mostly fractions: neither reading can be trusted. */
    public Optional<BigDecimal> read(Cell cell) {
        String mark = doubtfulMark(cell).orElse("");
        Uses uses = byMark.get(mark);
        if (uses == null || uses.asDecimal() == 0) {
            return Numbers.of(cell);
        }
        if (uses.allZeros()) {
            return Numbers.of(cell, mark);
        }
        return uses.asDecimal() > uses.eitherWay() ? Optional.empty() : Numbers.of(cell);
    }

    private void note(String mark, Cell cell, int asDecimal, int eitherWay) {
        byMark.merge(mark, new Uses(asDecimal, eitherWay, cell.text().strip().endsWith(mark + "000")), Uses::plus);
    }

    private static Optional<String> doubtfulMark(Cell cell) {
        Matcher number = EITHER_WAY.matcher(cell.text().strip());
        return !cell.isNumber() && number.matches() ? Optional.of(number.group(1)) : Optional.empty();
    }
}
