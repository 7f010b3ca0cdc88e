package dev.earshot.kit.api;

import dev.earshot.kit.paging.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The envelope of one page of a list. */
public record PageReply<T>(
        String status,
        List<T> data,
        boolean hasNext,
        @Nullable String cursor) {
    public static <T> PageReply<T> of(Page<T> page) {
        return new PageReply<>(Reply.SUCCESS, page.items(), page.next() != null, page.encodedNext());
    }
}
