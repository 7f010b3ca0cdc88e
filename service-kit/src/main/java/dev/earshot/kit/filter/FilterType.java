package dev.earshot.kit.filter;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.util.List;

/** One {@code type} of filter: reads its other keys and gives the condition that they state. */
@FunctionalInterface
public interface FilterType {
    int MAX_VALUES = 100;
    int MAX_VALUE_LENGTH = 500;

    Sql condition(Input filter);

    /** The {@code values} of a filter, which are free text. */
    static List<String> texts(Input filter) {
        return filter.get("values").list(1, MAX_VALUES, value -> value.text(1, MAX_VALUE_LENGTH));
    }

    /** The {@code values} of a filter, which are names of an enum's constants. */
    static <E extends Enum<E> & WireEnum> List<String> choices(Input filter, Class<E> type) {
        return filter.get("values")
                .list(1, MAX_VALUES, value -> value.choice(type).wireName());
    }

    /** The {@code values} of a filter whose {@code operator}, when given, must be {@code any_of}. */
    static List<String> anyOf(Input filter) {
        filter.get("operator").optional(operator -> operator.oneOf(List.of("any_of")));
        return texts(filter);
    }

    /** Whether a text expression is one of the values, whatever the case. */
    static Sql isAmong(String expression, List<String> values) {
        return Sql.of("lower(" + expression + ") IN (SELECT lower(wanted) FROM unnest(?) wanted)", Sql.texts(values));
    }
}
