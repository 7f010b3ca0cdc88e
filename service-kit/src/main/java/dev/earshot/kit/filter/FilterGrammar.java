package dev.earshot.kit.filter;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Reads {@code filters}: a list of groups, with OR between groups and AND within one. */
public final class FilterGrammar {
    private static final int MAX_FILTERS = 10;

    private final Map<String, FilterType> types;

    public FilterGrammar(Map<String, FilterType> types) {
        this.types = new TreeMap<>(types);
    }

    /** An empty group, which a form leaves behind, is passed over; with no filter at all, everything matches. */
    public Sql condition(Input filters) {
        List<Input> groups = filters.listOrEmpty(Integer.MAX_VALUE, group -> group);
        if (groups.stream().mapToInt(Input::size).sum() > MAX_FILTERS) {
            throw filters.invalid("may hold " + MAX_FILTERS + " filters at most, in all groups together");
        }
        List<Sql> alternatives = groups.stream()
                .filter(group -> group.size() > 0)
                .map(group -> Sql.allOf(group.list(1, MAX_FILTERS, this::single)))
                .toList();
        return alternatives.isEmpty() ? Sql.TRUE : Sql.anyOf(alternatives);
    }

    private Sql single(Input filter) {
        String type = filter.get("type").oneOf(types.keySet());
        return Objects.requireNonNull(types.get(type)).condition(filter);
    }
}
