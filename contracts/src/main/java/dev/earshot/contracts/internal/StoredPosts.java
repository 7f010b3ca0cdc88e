package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.CollectedPost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks dataset-service for a {@link Page} of a dataset's posts, newest first. A deleted dataset is a 404.
 *
 * @param sampleOf null for all posts; else about this many of them, taken evenly
 */
public record StoredPosts(
        @Nullable Integer sampleOf, @Nullable String cursor, int limit) {

    public static String path(String datasetId) {
        return "/internal/v1/datasets/" + datasetId + "/posts";
    }

    public record Page(List<CollectedPost> posts, @Nullable String next) {}
}
