package dev.earshot.kit.erasure;

import dev.earshot.contracts.post.Source;
import io.smallrye.mutiny.Uni;

/** Removes what a service has stored of erased people. */
public interface Eraser {
    /** Goes through an account's people on one source, and removes those whom {@link Erasures#among} names. */
    Uni<Void> erase(String accountId, Source source);
}
