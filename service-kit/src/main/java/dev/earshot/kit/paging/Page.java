package dev.earshot.kit.paging;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some rows of a list, and where to go on when there are more. */
public record Page<T>(List<T> items, @Nullable Cursor next) {
    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), next);
    }

    public @Nullable String encodedNext() {
        return next == null ? null : next.encode();
    }
}
