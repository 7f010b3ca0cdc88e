package dev.earshot.contracts.run;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.profile.Profile;
import java.util.List;

/** One batch of what a run found. Storing it twice changes nothing. */
public record Results(List<CollectedPost> posts, List<Comment> comments, List<Profile> profiles) {
    public static final Results NONE = new Results(List.of(), List.of(), List.of());

    public static Results ofPosts(List<CollectedPost> posts, List<Comment> comments) {
        return new Results(posts, comments, List.of());
    }

    public static Results ofProfiles(List<Profile> profiles) {
        return new Results(List.of(), List.of(), profiles);
    }
}
