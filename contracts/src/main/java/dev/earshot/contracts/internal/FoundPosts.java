package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * dataset-service's answer to {@code POST PATH} with a body of {@code /v1/mentions}. Unlike that route it has the authors'
 * handles, by which an erasure finds what was made of their posts.
 *
 * @param datasetIds for each post, the first dataset that holds it
 */
public record FoundPosts(
        List<CollectedPost> posts,
        List<Comment> comments,
        List<String> datasetIds,
        @Nullable String cursor) {
    public static final String PATH = "/internal/v1/found-posts";
}
