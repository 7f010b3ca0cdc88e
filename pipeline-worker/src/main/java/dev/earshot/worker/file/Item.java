package dev.earshot.worker.file;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;

/** What a file's record turned out to be. */
sealed interface Item {
    record OfPost(Post post) implements Item {}

    record OfComment(Comment comment) implements Item {}

    record Unusable(String reason) implements Item {}
}
