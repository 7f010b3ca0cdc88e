package dev.earshot.contracts.run;

import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.profile.Profile;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One batch of what a run found. Storing it twice changes nothing.
 *
 * @param analysed posts that are stored already, and that the run did not collect
 */
public record Results(
        List<CollectedPost> posts,
        List<Comment> comments,
        List<Profile> profiles,
        List<Analysed> analysed,
        @Nullable Themes themes) {

    public static final Results NONE = ofPosts(List.of(), List.of());

    /** An event of an earlier release has no {@code analysed}. */
    public Results {
        analysed = Objects.requireNonNullElse(analysed, List.of());
    }

    public static Results ofPosts(List<CollectedPost> posts, List<Comment> comments) {
        return new Results(posts, comments, List.of(), List.of(), null);
    }

    public static Results ofProfiles(List<Profile> profiles) {
        return new Results(List.of(), List.of(), profiles, List.of(), null);
    }

    public static Results ofAnalyses(List<Analysed> analysed) {
        return new Results(List.of(), List.of(), List.of(), analysed, null);
    }

    public static Results ofThemes(Themes themes) {
        return new Results(List.of(), List.of(), List.of(), List.of(), themes);
    }
}
