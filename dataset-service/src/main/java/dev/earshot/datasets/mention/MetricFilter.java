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
        LIKES("l.likes", "likes"),
        VIEWS("l.views", "reach"),
        COMMENTS("l.comments", "comments"),
        ENGAGEMENT_RATE("m.engagement_rate", "engagement_rate");

        /** The value that a mention shows, where an unknown count is 0. */
        private final String shown;

        /** Null when either observation lacks the count. */
        private final String change;

        Metric(String shown, String column) {
            this.shown = shown;
            this.change = "m.%1$s::numeric - m.previous_%1$s".formatted(column);
        }
    }

    @Override
    public Sql condition(Input filter) {
        Metric metric = filter.get("metric").choice(Metric.class);
        Input operator = filter.get("operator").required();
        if (!operator.get("type").oneOf(OPERATORS).equals(CHANGED_BY)) {
            return Comparison.condition(metric.shown, operator);
        }
        BigDecimal change = operator.get("value").number();
        return Sql.of(metric.change + (change.signum() < 0 ? " <= ?" : " >= ?"), Comparison.decimal(change));
    }
}
