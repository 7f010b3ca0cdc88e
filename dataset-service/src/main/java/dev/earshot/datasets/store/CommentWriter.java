package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes comments, whether or not their posts have arrived. The latest observation of each is kept. */
final class CommentWriter {
    private record CommentRow(
            Source source,
            String postId,
            String id,
            @Nullable String parentId,
            Author author,
            String text,
            @Nullable Long likes,
            @Nullable Instant createdAt,
            Instant observedAt) {

        static CommentRow of(Comment comment) {
            return new CommentRow(
                    comment.post().source(),
                    comment.post().id(),
                    comment.id(),
                    comment.parentId(),
                    comment.author(),
                    comment.text(),
                    comment.likes(),
                    comment.createdAt(),
                    comment.observedAt());
        }
    }

    private CommentWriter() {}

    static Uni<Void> write(SqlConnection transaction, Scopes scopes, List<Comment> comments) {
        if (comments.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of(
                        """
                WITH seen AS (SELECT ?::bigint AS account, * FROM jsonb_populate_recordset(NULL::comment, ?)),
                     held AS (INSERT INTO comment_holder (account_key, source, post_id, dataset_key)
                              SELECT DISTINCT account, source, post_id, ?::bigint FROM seen
                              ON CONFLICT DO NOTHING)
                INSERT INTO comment AS c (account_key, source, post_id, id, parent_id, author, text, likes,
                                          created_at, observed_at)
                SELECT DISTINCT ON (source, post_id, id)
                       account, source, post_id, id, parent_id, author, text, likes, created_at, observed_at
                FROM seen
                ORDER BY source, post_id, id, observed_at DESC
                ON CONFLICT (account_key, source, post_id, id) DO UPDATE
                SET author = excluded.author, text = excluded.text, likes = excluded.likes,
                    observed_at = excluded.observed_at
                WHERE excluded.observed_at >= c.observed_at""",
                        scopes.account(),
                        Sql.json(comments.stream().map(CommentRow::of).toList()),
                        scopes.dataset())
                .run(transaction);
    }
}
