package dev.earshot.datasets.store;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.stream.Collectors;

/** Takes an erased person's posts and comments out of an account. The transaction must hold the account's lock. */
record Removal(SqlConnection transaction, String accountId, long account) {
    private record Doomed(long key, PostRef post, String digest) {
        static Doomed read(Row row) {
            PostRef post = postIn(row);
            return new Doomed(row.getLong("key"), post, Erased.digestOf(post, row.getString("text")));
        }
    }

    /** @param which a condition on {@code mention m} */
    Uni<Void> ofPosts(Sql which) {
        return Sql.of("SELECT key, source, post_id, text FROM mention m WHERE account_key = ? AND ?", account, which)
                .list(transaction, Doomed::read)
                .chain(posts -> posts.isEmpty() ? Uni.createFrom().voidItem() : remove(posts));
    }

    Uni<Void> ofComments(Sql which) {
        return Sql.of(
                        "DELETE FROM comment WHERE account_key = ? AND ? RETURNING source, post_id, id, text",
                        account,
                        which)
                .list(
                        transaction,
                        row -> Erased.digestOfComment(postIn(row), row.getString("id"), row.getString("text")))
                .chain(digests -> new Erased(transaction, account).remember(digests.stream()));
    }

    private Uni<Void> remove(List<Doomed> posts) {
        var erased = new Erased(transaction, account);
        List<Long> keys = posts.stream().map(Doomed::key).toList();
        return erased.remember(posts.stream().map(Doomed::digest))
                .chain(() -> erased.markRowsInRuns(keys))
                .chain(() -> PatternStore.leaveOut(
                        transaction, accountId, posts.stream().map(Doomed::post).collect(Collectors.toSet())))
                .chain(() -> uncount(keys))
                .chain(() -> Purge.removeNow(transaction, keys));
    }

    private Uni<Void> uncount(List<Long> mentions) {
        return Sql.of("""
                UPDATE container SET item_count = item_count - listed.posts
                FROM (SELECT owner_id, count(*) AS posts
                      FROM listing JOIN scope ON scope.key = scope_key
                      WHERE mention_key = ANY (?)
                      GROUP BY owner_id) listed
                WHERE id = listed.owner_id""", Sql.longs(mentions)).run(transaction);
    }

    private static PostRef postIn(Row row) {
        return new PostRef(Columns.choice(row, "source", Source.class), row.getString("post_id"));
    }
}
