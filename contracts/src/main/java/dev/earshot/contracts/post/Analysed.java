package dev.earshot.contracts.post;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run made of one post.
 *
 * @param observedAt of the text that it read
 */
public record Analysed(
        PostRef post,
        Instant observedAt,
        List<Analysis> analyses,
        @Nullable Embedding embedding) {

    public static Analysed of(CollectedPost made) {
        return new Analysed(made.post().ref(), made.post().counts().observedAt(), made.analyses(), made.embedding());
    }
}
