package dev.earshot.worker.source;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.profile.Profile;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A person as their platform shows them.
 *
 * @param contentCount all that they ever posted, where the platform counts it
 * @param posts their recent posts, on any subject
 */
public record Person(
        Profile.Facts facts,
        @Nullable Long contentCount,
        List<Post> posts,
        List<Comment> comments,
        Map<String, Object> metadata) {}
