package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks dataset-service for the caller's imported posts, newest first. It answers with a {@link Page}.
 *
 * @param words a post must hold all of them, by stem
 * @param postId only this post
 * @param username only this author's posts, whatever the case
 * @param headline only posts under this author headline, such as {@code r/coffee}, whatever the case
 * @param language an ISO 639 code; posts whose language is unknown match too
 */
public record ArchiveSearch(
        Source source,
        @Nullable String words,
        @Nullable String postId,
        @Nullable String username,
        @Nullable String headline,
        @Nullable DateRange dateRange,
        @Nullable String language,
        @Nullable String cursor,
        int limit) {

    public static final String PATH = "/internal/v1/archive/search";

    /**
     * Posts that match, with their counts as they were observed.
     *
     * @param hasSource whether the account has imported any post of the source, matching or not
     */
    public record Page(
            boolean hasSource, List<Post> posts, @Nullable String next) {}
}
