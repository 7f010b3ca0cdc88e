package dev.earshot.kit.filter;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.math.BigDecimal;
import java.util.List;

/** The {@code operator} of a numeric filter. Values are compared as decimals, so large counts stay exact. */
public final class Comparison {
    public static final List<String> TYPES = List.of("greater_than", "less_than", "in_range");

    private Comparison() {}

    public static Sql condition(String expression, Input operator) {
        return switch (operator.required().get("type").oneOf(TYPES)) {
            case "greater_than" ->
                Sql.of(expression + " > ?", decimal(operator.get("value").number()));
            case "less_than" ->
                Sql.of(expression + " < ?", decimal(operator.get("value").number()));
            default -> inRange(expression, operator);
        };
    }

    public static Sql decimal(BigDecimal value) {
        return Sql.of("?::text::numeric", value.toString());
    }

    private static Sql inRange(String expression, Input operator) {
        BigDecimal min = operator.get("min_value").number();
        BigDecimal max = operator.get("max_value").number();
        if (min.compareTo(max) > 0) {
            throw operator.get("max_value").invalid("must not be less than min_value");
        }
        return Sql.of(expression + " BETWEEN ? AND ?", decimal(min), decimal(max));
    }
}
