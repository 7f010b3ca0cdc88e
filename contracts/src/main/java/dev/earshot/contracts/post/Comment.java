package dev.earshot.contracts.post;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A comment names its post, because a file may hold it before the post or without it.
 *
 * @param parentId the comment that it answers, or the post's id at the top level
 * @param observedAt when the platform showed these likes
 */
public record Comment(
        PostRef post,
        String id,
        @Nullable String parentId,
        Author author,
        String text,
        @Nullable Long likes,
        @Nullable Instant createdAt,
        Instant observedAt) {

    public Comment withPostId(String postId) {
        String parent = post.id().equals(parentId) ? postId : parentId;
        return new Comment(new PostRef(post.source(), postId), id, parent, author, text, likes, createdAt, observedAt);
    }
}
