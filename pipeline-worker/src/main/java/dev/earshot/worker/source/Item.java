package dev.earshot.worker.source;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a record turned out to be, whether a platform or a file gave it. */
public sealed interface Item {
    record OfPost(Post post) implements Item {}

    record OfComment(Comment comment) implements Item {}

    /** The reason completes a sentence: "a post needs an id". */
    record Unusable(String reason) implements Item {}

    static List<Item> of(Optional<Post> post, String orElse) {
        return of(post, orElse, found -> Stream.empty());
    }

    /** A post, and the comments that its record holds. */
    static List<Item> of(Optional<Post> post, String orElse, Function<Post, Stream<Comment>> comments) {
        return post.map(found -> Stream.<Item>concat(
                                Stream.of(new OfPost(found)),
                                comments.apply(found).map(OfComment::new))
                        .toList())
                .orElseGet(() -> List.of(new Unusable(orElse)));
    }

    static List<Item> ofComment(Optional<Comment> comment, String orElse) {
        return List.of(comment.<Item>map(OfComment::new).orElseGet(() -> new Unusable(orElse)));
    }

    static List<Post> posts(List<Item> items) {
        return items.stream()
                .filter(OfPost.class::isInstance)
                .map(item -> ((OfPost) item).post())
                .toList();
    }

    static List<Comment> comments(List<Item> items) {
        return items.stream()
                .filter(OfComment.class::isInstance)
                .map(item -> ((OfComment) item).comment())
                .toList();
    }
}
