package dev.earshot.worker.source;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;

/** What a record turned out to be, whether a platform or a file gave it. */
public sealed interface Item {
    record OfPost(Post post) implements Item {}

    record OfComment(Comment comment) implements Item {}

    /** The reason completes a sentence: "a post needs an id". */
    record Unusable(String reason) implements Item {}
}
