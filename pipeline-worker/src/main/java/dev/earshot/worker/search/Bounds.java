package dev.earshot.worker.search;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what a server sends to a size that an update can carry. No platform's own limits are larger. */
final class Bounds {
    static final int MAX_TEXT = 50_000;

    private static final int MAX_LINE = 2000;
    private static final int MAX_ADDRESS = 4000;

    private Bounds() {}

    static Post post(Post post) {
        return new Post(
                post.source(),
                post.id(),
                author(post.author()),
                line(post.title()),
                Text.cut(post.text(), MAX_TEXT),
                address(post.url()),
                post.language(),
                media(post.media()),
                post.counts(),
                post.createdAt());
    }

    static Comment comment(Comment comment) {
        return new Comment(
                comment.post(),
                comment.id(),
                line(comment.parentId()),
                author(comment.author()),
                Text.cut(comment.text(), MAX_TEXT),
                comment.likes(),
                comment.createdAt(),
                comment.observedAt());
    }

    private static Author author(Author author) {
        return new Author(
                author.username(),
                line(author.title()),
                address(author.titleUrl()),
                line(author.headline()),
                address(author.headlineUrl()),
                media(Stream.ofNullable(author.avatar()).toList()).stream()
                        .findFirst()
                        .orElse(null));
    }

    private static List<Media> media(List<Media> all) {
        List<Media> kept = new ArrayList<>();
        long size = 0;
        for (Media media : all) {
            size += Json.write(media).length();
            if (size > 2L * MAX_TEXT) {
                break;
            }
            kept.add(media);
        }
        return kept;
    }

    private static @Nullable String line(@Nullable String text) {
        return text == null ? null : Text.cut(text, MAX_LINE);
    }

    /** Half an address is of no use. */
    private static @Nullable String address(@Nullable String url) {
        return url == null || url.length() > MAX_ADDRESS ? null : url;
    }
}
