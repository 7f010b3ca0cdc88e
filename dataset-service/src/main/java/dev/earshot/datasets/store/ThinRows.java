package dev.earshot.datasets.store;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Completes imported rows from the posts that they replace. A platform's record has an author, an address and counts, and
 * what it lacks is gone or hidden. A row without them only says less.
 */
final class ThinRows {
    private ThinRows() {}

    /** The transaction must hold the account's lock. */
    static Uni<List<Post>> completed(SqlConnection transaction, long account, List<Post> posts) {
        List<Post> thin = posts.stream().filter(ThinRows::isThin).toList();
        if (thin.isEmpty()) {
            return Uni.createFrom().item(posts);
        }
        return Sql.of("""
                SELECT jsonb_build_object(
                           'source', m.source, 'id', m.post_id, 'author', m.author, 'title', m.title, 'text', m.text,
                           'url', m.url, 'media', m.media,
                           'counts', jsonb_build_object('views', m.views, 'likes', m.likes, 'comments', m.comments,
                                                        'shares', m.shares, 'observed_at', m.observed_at))::text
                FROM mention m, ?
                WHERE m.account_key = ? AND m.source = seen.source AND m.post_id = seen.post_id
                  AND seen.observed_at >= m.observed_at""", PostRows.table(thin), account)
                .list(transaction, row -> Json.read(row.getString(0), Post.class))
                .map(stored -> completed(posts, stored.stream().collect(Collectors.toMap(Post::ref, post -> post))));
    }

    private static List<Post> completed(List<Post> posts, Map<PostRef, Post> stored) {
        return posts.stream()
                .map(post -> completed(post, stored.getOrDefault(post.ref(), post)))
                .toList();
    }

    /** Counts are one observation, with its time: a row that has any replaces them all, so a hidden one does not live on. */
    private static Post completed(Post row, Post stored) {
        if (row.source() == Source.OTHER && !row.text().equals(stored.text())) {
            // The same number may belong to an unrelated row.
            return row;
        }
        boolean isDeleted = row.author().username() == null && row.author().title() != null;
        Post content = isDeleted ? row : stored;
        return new Post(
                row.source(),
                row.id(),
                authorOf(row.author(), content.author()),
                row.title() != null ? row.title() : stored.title(),
                row.text().isEmpty() ? content.text() : row.text(),
                row.url() != null ? row.url() : stored.url(),
                row.language(),
                row.media().isEmpty() ? content.media() : row.media(),
                isEmpty(row.counts()) ? stored.counts() : row.counts(),
                row.createdAt());
    }

    private static Author authorOf(Author given, Author stored) {
        return given.title() == null || Objects.equals(given.username(), stored.username()) ? stored : given;
    }

    private static boolean isThin(Post post) {
        return post.author().title() == null || post.url() == null || isEmpty(post.counts());
    }

    private static boolean isEmpty(Counts counts) {
        return Stream.of(counts.views(), counts.likes(), counts.comments(), counts.shares())
                .allMatch(Objects::isNull);
    }
}
