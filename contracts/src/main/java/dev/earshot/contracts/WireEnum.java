package dev.earshot.contracts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum that is spelled in lower case in JSON, in URLs and in the database. */
public interface WireEnum {
    String name();

    @JsonValue
    default String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E> & WireEnum> Optional<E> find(Class<E> type, String wireName) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.wireName().equals(wireName))
                .findFirst();
    }

    static <E extends Enum<E> & WireEnum> E of(Class<E> type, String wireName) {
        return find(type, wireName)
                .orElseThrow(
                        () -> new IllegalArgumentException("No " + type.getSimpleName() + " is named " + wireName));
    }
}
