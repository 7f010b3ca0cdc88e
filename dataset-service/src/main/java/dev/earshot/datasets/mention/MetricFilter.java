package dev.earshot.datasets.mention;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.filter.Comparison;
import dev.earshot.kit.filter.FilterType;
import dev.earshot.kit.sql.Sql;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** {@code metric_change}: compares a count, or how far it moved between the last two observations. */
final class MetricFilter implements FilterType {
    private static final String CHANGED_BY = "changed_by";
    private static final List<String> OPERATORS =
            Stream.concat(Comparison.TYPES.stream(), Stream.of(CHANGED_BY)).toList();

    private enum Metric implements WireEnum {
        LIKES("likes", 0),
        VIEWS("reach", 0),
        COMMENTS("comments", 0),
        ENGAGEMENT_RATE("engagement_rate", 6);

        private final String column;
        private final int decimals;

        Metric(String column, int decimals) {
            this.column = column;
            this.decimals = decimals;
        }

        /** The value that a mention shows, where an unknown count is 0. */
        Comparison shown() {
            return new Comparison("l." + wireName(), decimals);
        }

        /** Null when either observation lacks the count. */
        String change() {
            return "m.%1$s::numeric - m.previous_%1$s".formatted(column);
        }
    }

    @Override
    public Sql condition(Input filter) {
        Metric metric = filter.get("metric").choice(Metric.class);
        Input operator = filter.get("operator").required();
        if (!operator.get("type").oneOf(OPERATORS).equals(CHANGED_BY)) {
            return metric.shown().condition(operator);
        }
        BigDecimal change = operator.get("value").number();
        return Sql.of(
                metric.change() + (change.signum() < 0 ? " <= " : " >= ") + "?::text::numeric", change.toString());
    }
}
