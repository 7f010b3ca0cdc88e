package dev.earshot.gateway.credit;

import dev.earshot.kit.api.Input;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Between the credits that people see and the whole millionths that the ledger counts. */
public final class Credits {
    private static final int DECIMALS = 6;
    private static final BigDecimal MOST_AT_ONCE = BigDecimal.valueOf(1_000_000_000);

    private Credits() {}

    public static long readMicros(Input amount) {
        BigDecimal credits = amount.number();
        if (credits.signum() < 0
                || credits.compareTo(MOST_AT_ONCE) > 0
                || credits.stripTrailingZeros().scale() > DECIMALS) {
            throw amount.invalid("must be from 0 to " + MOST_AT_ONCE + ", with six decimals at most");
        }
        return credits.movePointRight(DECIMALS).longValueExact();
    }

    public static BigDecimal ofMicros(long micros) {
        BigDecimal credits = BigDecimal.valueOf(micros, DECIMALS).stripTrailingZeros();
        return credits.setScale(Math.max(0, credits.scale()), RoundingMode.UNNECESSARY);
    }
}
