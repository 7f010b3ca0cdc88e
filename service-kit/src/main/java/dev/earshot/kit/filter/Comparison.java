package dev.earshot.kit.filter;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The {@code operator} of a numeric filter, over a column of whole numbers. The bounds are rounded to whole numbers here,
 * because comparing with a decimal would cast the column and so lose its index.
 *
 * @param decimals how many of the value's decimals the column keeps: 6 for millionths
 */
public record Comparison(String column, int decimals) {
    public static final List<String> TYPES = List.of("greater_than", "less_than", "in_range");
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    public Sql condition(Input operator) {
        return switch (operator.required().get("type").oneOf(TYPES)) {
            case "greater_than" -> Sql.of(column + " > ?", bound(operator.get("value"), RoundingMode.FLOOR));
            case "less_than" -> Sql.of(column + " < ?", bound(operator.get("value"), RoundingMode.CEILING));
            default -> inRange(operator.get("min_value"), operator.get("max_value"));
        };
    }

    private Sql inRange(Input min, Input max) {
        if (min.number().compareTo(max.number()) > 0) {
            throw max.invalid("must not be less than min_value");
        }
        return Sql.of(column + " BETWEEN ? AND ?", bound(min, RoundingMode.CEILING), bound(max, RoundingMode.FLOOR));
    }

    private long bound(Input value, RoundingMode rounding) {
        return value.number()
                .movePointRight(decimals)
                .min(LARGEST)
                .max(LARGEST.negate())
                .setScale(0, rounding)
                .longValueExact();
    }
}
