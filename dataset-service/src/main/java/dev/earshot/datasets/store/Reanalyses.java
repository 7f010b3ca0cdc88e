package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores a backfill's results. It changes nothing that a collection set, and revives no post that has gone meanwhile. */
final class Reanalyses {

    /**
     * @param lastRead the latest observation that any stored result was made of. An imported row without counts is read at
     *     a later one than it leaves on the mention.
     */
    private record Stored(PostRef post, long key, Instant observedAt, Instant lastRead) {}

    private Reanalyses() {}

    /** Gives the keys of the mentions that are still there. The transaction must hold the account's lock. */
    static Uni<Collection<Long>> write(
            SqlConnection transaction, long account, BackfillPlan plan, List<Analysed> posts, Instant madeAt) {
        return find(transaction, account, posts).chain(stored -> {
            Map<PostRef, Long> keys = stored.values().stream().collect(Collectors.toMap(Stored::post, Stored::key));
            List<Analysed> current = posts.stream()
                    .map(post -> asCurrent(post, stored.get(post.post())))
                    .toList();
            return new AnalysisWriter(transaction, madeAt, /* sparesLlm= */ plan.maxLlmPosts() > 0)
                    .write(keys, current)
                    .call(() -> EditedPosts.dropOutdated(transaction, keys.values(), plan.contentAnalysisActions()))
                    .call(() -> EditedPosts.dropLostQuotes(transaction, keys.values()))
                    .replaceWith(keys.values());
        });
    }

    /** Unless the post was collected again since the backfill read it, no stored result is of a newer text. */
    private static Analysed asCurrent(Analysed post, @Nullable Stored stored) {
        return stored == null || !stored.observedAt().equals(post.observedAt())
                ? post
                : new Analysed(post.post(), stored.lastRead(), post.analyses(), post.embedding());
    }

    private static Uni<Map<PostRef, Stored>> find(SqlConnection transaction, long account, List<Analysed> posts) {
        return Sql.of(
                        """
                SELECT key, m.source, post_id, observed_at,
                       greatest(observed_at,
                                (SELECT max(a.observed_at) FROM analysis a WHERE a.mention_key = m.key),
                                (SELECT e.observed_at FROM embedding e WHERE e.mention_key = m.key)) AS last_read
                FROM jsonb_to_recordset(?) wanted (source text, id text)
                JOIN mention m ON m.account_key = ? AND m.source = wanted.source AND m.post_id = wanted.id""",
                        Sql.json(posts.stream().map(Analysed::post).distinct().toList()),
                        account)
                .list(transaction, Reanalyses::stored)
                .map(rows -> rows.stream().collect(Collectors.toMap(Stored::post, row -> row)));
    }

    private static Stored stored(Row row) {
        return new Stored(
                new PostRef(Columns.choice(row, "source", Source.class), row.getString("post_id")),
                row.getLong("key"),
                Columns.time(row, "observed_at"),
                Columns.time(row, "last_read"));
    }
}
