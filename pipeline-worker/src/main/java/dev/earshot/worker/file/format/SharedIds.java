package dev.earshot.worker.file.format;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Finds the rows of a table that would overwrite an earlier one, as they do when its id column is another table's key. */
final class SharedIds {
    /** Some 20 MB of heap. */
    private static final int IDS_REMEMBERED = 200_000;

    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private final Map<Long, Integer> contents = new LinkedHashMap<>();
    private final boolean hasRetrievalTimes;

    /** A table that says when each row was retrieved may hold a post before and after an edit. */
    SharedIds(boolean hasRetrievalTimes) {
        this.hasRetrievalTimes = hasRetrievalTimes;
    }

    boolean isTakenFrom(Post post) {
        int content = hasRetrievalTimes && post.createdAt() != null
                ? Objects.hash(post.author().username(), post.createdAt())
                : post.fullText().hashCode();
        Integer first = contents.putIfAbsent(keyOf(post.ref()), content);
        if (contents.size() > IDS_REMEMBERED) {
            contents.remove(contents.keySet().iterator().next());
        }
        return first != null && first != content;
    }

    private static long keyOf(PostRef post) {
        return (post.source().wireName() + ":" + post.id())
                .chars()
                .asLongStream()
                .reduce(0, (key, letter) -> Long.rotateLeft((key + letter) * MULTIPLIER, Integer.SIZE - 1));
    }
}
