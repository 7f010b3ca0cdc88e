package dev.earshot.worker.source;

import dev.earshot.contracts.post.Comment;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post's comments. The shortfall is what kept the provider from getting the rest. */
public record Replies(List<Comment> comments, @Nullable Refusal shortfall) {
    public static final Replies NONE = new Replies(List.of(), null);

    public static Replies of(List<Comment> comments) {
        return new Replies(comments, null);
    }

    /** Among equals the earlier stay. */
    public static Replies mostLiked(Collection<Comment> comments, int limit, @Nullable Refusal shortfall) {
        return new Replies(
                comments.stream()
                        .sorted(Comparator.comparing(Comment::likes, Comparator.nullsLast(Comparator.reverseOrder())))
                        .limit(limit)
                        .toList(),
                shortfall);
    }
}
