package dev.earshot.kit;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/** Asynchronous work, one piece after another. */
public final class Steps {
    private Steps() {}

    public static <T> Uni<Void> each(Iterable<T> items, Function<T, Uni<?>> work) {
        return Multi.createFrom().iterable(items).call(work).onItem().ignoreAsUni();
    }

    /** The function works on the page after a cursor, and gives the next cursor until there is none */
    public static <C> Uni<Void> throughPages(C start, Function<C, Uni<Optional<C>>> page) {
        return Multi.createBy()
                .repeating()
                .uni(
                        () -> new AtomicReference<>(start),
                        cursor -> page.apply(Objects.requireNonNull(cursor.get()))
                                .invoke(next -> next.ifPresent(cursor::set)))
                .until(Optional::isEmpty)
                .onItem()
                .ignoreAsUni();
    }

    /** Repeats a statement that removes a limited number of rows, until it finds none. */
    public static Uni<Void> untilNone(Supplier<Uni<Integer>> step) {
        return Uni.createFrom()
                .<Integer>deferred(step::get)
                .repeat()
                .until(count -> count == 0)
                .onItem()
                .ignoreAsUni();
    }
}
