package dev.earshot.kit.paging;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some rows of a list, and where to go on when there are more. */
public record Page<T>(List<T> items, @Nullable Cursor next) {
    public <R> Page<R> map(Function<T, R> mapper) {
        return with(items.stream().map(mapper).toList());
    }

    public <R> Page<R> with(List<R> others) {
        return new Page<>(others, next);
    }

    public @Nullable String encodedNext() {
        return next == null ? null : next.encode();
    }
}
