package dev.earshot.worker.source.call;

import dev.earshot.worker.source.Urls;
import org.jspecify.annotations.Nullable;

/** The parameters of a query or a form. One whose value is null is left out. */
public final class Parameters {
    public static final Parameters NONE = new Parameters("");

    private final String encoded;

    private Parameters(String encoded) {
        this.encoded = encoded;
    }

    public static Parameters of(String name, @Nullable Object value) {
        return NONE.and(name, value);
    }

    public Parameters and(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Parameters(encoded + (encoded.isEmpty() ? "" : "&") + name + "=" + Urls.encode(value.toString()));
    }

    public String asForm() {
        return encoded;
    }

    /** With its question mark, unless it is empty. */
    public String asQuery() {
        return encoded.isEmpty() ? "" : "?" + encoded;
    }
}
