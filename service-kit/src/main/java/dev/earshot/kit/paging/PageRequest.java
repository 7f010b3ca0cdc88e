package dev.earshot.kit.paging;

import dev.earshot.kit.api.Input;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list is wanted. Pages are read by keyset, so a deep one costs what the first does.
 *
 * @param list names the list, its sort and its order; a cursor made for another is refused
 */
public record PageRequest(
        String list, Order order, int limit, @Nullable Cursor after) {
    private static final int MAX_LIMIT = 100;

    /** Reads {@code order}, {@code limit} and {@code cursor}. */
    public static PageRequest read(Input input, String sortedList, int defaultLimit, Predicate<Cursor> isSound) {
        Order order =
                input.get("order").optional(value -> value.choice(Order.class)).orElse(Order.DESC);
        int limit = input.get("limit")
                .optional(value -> value.integer(1, MAX_LIMIT))
                .orElse(defaultLimit);
        String list = sortedList + "/" + order.wireName();
        Input field = input.get("cursor");
        String encoded = field.optional(Input::text).orElse("");
        if (encoded.isEmpty()) {
            return new PageRequest(list, order, limit, null);
        }
        Cursor cursor =
                Cursor.decode(encoded).filter(isSound).orElseThrow(() -> field.invalid("is not a cursor of this list"));
        if (!cursor.list().equals(list)) {
            throw field.invalid("was made for another list, sort or order; start again without it");
        }
        return new PageRequest(list, order, limit, cursor);
    }

    /** A page of the same list, of another size and after another cursor or none. */
    public PageRequest from(Optional<Cursor> cursor, int size) {
        return new PageRequest(list, order, size, cursor.orElse(null));
    }

    /** One row more than the page shows, which tells whether there is a next page. */
    public int fetchSize() {
        return limit + 1;
    }

    public Cursor cursorAt(@Nullable Long key, String id) {
        return new Cursor(list, key, id);
    }

    public <T> Page<T> pageOf(List<T> fetched, Function<T, Cursor> cursorOf) {
        if (fetched.size() <= limit) {
            return new Page<>(fetched, null);
        }
        return new Page<>(fetched.subList(0, limit), cursorOf.apply(fetched.get(limit - 1)));
    }
}
