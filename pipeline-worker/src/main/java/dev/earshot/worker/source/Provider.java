package dev.earshot.worker.source;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way to reach a source. Adding a platform is one package with a bean of this type. Its calls block. */
public interface Provider {
    /** One of {@link Source#providers()}. */
    String name();

    /** What must be done before it can reach the source; empty when it is set up. */
    Optional<String> needs(String accountId, Source source);

    PostPage posts(Query query, @Nullable String cursor) throws Refusal;

    /** Whether a post that {@link #posts} gave is a match, for a platform whose search is too generous. */
    default boolean keeps(Query query, Post post) {
        return true;
    }

    /** A warning for the run, when the provider cannot do all that this query asks. */
    default Optional<String> caveat(Query query) {
        return Optional.empty();
    }

    Replies comments(Query query, Post post, int limit) throws Refusal;

    /** Empty when the provider has no profiles, or not this one. */
    default Optional<Person> person(String username) throws Refusal {
        return Optional.empty();
    }

    /** A page of posts, and the cursor of the next when there is one. */
    record PostPage(List<Post> posts, @Nullable String next) {}

    /** A post's comments. The shortfall is what kept the provider from getting the rest. */
    record Replies(List<Comment> comments, @Nullable Refusal shortfall) {
        public static Replies of(List<Comment> comments) {
            return new Replies(comments, null);
        }
    }
}
