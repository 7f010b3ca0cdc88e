package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks dataset-service for a {@link Page} of the posts that a dataset's runs completed by {@code asOf} collected,
 * newest first. A deleted dataset is a 404.
 */
public record ThreadQuery(Instant asOf, @Nullable String cursor, int limit) {
    public static final int MAX_COMMENTS = 5000;

    public static String path(String datasetId) {
        return "/internal/v1/datasets/" + datasetId + "/threads";
    }

    public record Page(List<Discussion> threads, @Nullable String next) {}

    /** A post with up to {@link #MAX_COMMENTS} of its comments, most liked first. */
    public record Discussion(Post post, List<Comment> comments) {}
}
