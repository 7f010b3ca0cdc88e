package dev.earshot.embedding;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when first needed. If making it fails, the next caller tries again. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
