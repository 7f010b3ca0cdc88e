package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.contracts.run.Results;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.run.ResultStore;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

/** Stores what a dataset's run found: posts and comments, analyses of stored posts, or themes. */
@Singleton
class MentionStore implements ResultStore {
    private final Erasures erasures;

    /** Rows that a batch added, as opposed to found there. */
    private record Added(long toDataset, long toRun) {}

    MentionStore(Erasures erasures) {
        this.erasures = erasures;
    }

    @Override
    public Uni<Long> store(SqlConnection transaction, Run run, Results results, Instant madeAt) {
        return isEmpty(results)
                ? Uni.createFrom().item(0L)
                : scopesOf(transaction, run).chain(scopes -> store(transaction, scopes, run, results, madeAt));
    }

    @Override
    public Uni<Results> missingOf(SqlConnection transaction, Run run, Results results) {
        return isEmpty(results)
                ? Uni.createFrom().item(results)
                : scopesOf(transaction, run).chain(scopes -> new Repeats(transaction, scopes, run).missingOf(results));
    }

    @Override
    public Sql holdsResults() {
        return Sql.of("EXISTS (SELECT FROM scope WHERE owner_id = c.id)");
    }

    @Override
    public Uni<List<String>> takeWarnings(SqlConnection transaction, Run run) {
        return StoreWarnings.take(transaction, run);
    }

    @Override
    public Uni<Void> runEnded(SqlConnection transaction, Run run) {
        return run.plan() instanceof PatternPlan
                ? Uni.createFrom().voidItem()
                : touchDataset(transaction, run, 0, run.updatedAt());
    }

    private static boolean isEmpty(Results results) {
        return results.equals(Results.NONE);
    }

    private static Uni<Scopes> scopesOf(SqlConnection transaction, Run run) {
        return Scopes.lock(transaction, run.ref().accountId(), run.ref().containerId());
    }

    private Uni<Long> store(SqlConnection transaction, Scopes scopes, Run run, Results results, Instant madeAt) {
        if (results.themes() != null) {
            return PatternStore.write(transaction, scopes, run, results.themes(), madeAt)
                    .replaceWith(0L);
        }
        if (!results.analysed().isEmpty()) {
            return storeAnalyses(transaction, scopes, run, results.analysed(), madeAt);
        }
        return new ErasureFilter(erasures, transaction, scopes, run)
                .apply(results)
                .chain(new RowIds(transaction, scopes, run, madeAt)::settle)
                .call(settled -> CommentWriter.write(transaction, scopes, settled.comments()))
                .chain(settled -> storePosts(transaction, scopes, run, settled.posts(), madeAt));
    }

    private static Uni<Long> storeAnalyses(
            SqlConnection transaction, Scopes scopes, Run run, List<Analysed> posts, Instant madeAt) {
        var plan = (BackfillPlan) run.plan();
        boolean changesSortKeys = plan.contentAnalysisActions().contains(AnalysisAction.SENTIMENT);
        return Reanalyses.write(transaction, scopes.account(), plan, posts, madeAt)
                .call(keys -> refreshListings(transaction, changesSortKeys ? keys : List.of()))
                .chain(keys -> Sql.of(
                                "INSERT INTO run_mention (mention_key, run_key) SELECT unnest(?), ?::bigint ON CONFLICT DO NOTHING",
                                Sql.longs(keys),
                                run.key())
                        .update(transaction))
                .map(Integer::longValue);
    }

    private static Uni<Long> storePosts(
            SqlConnection transaction, Scopes scopes, Run run, List<CollectedPost> posts, Instant madeAt) {
        if (posts.isEmpty()) {
            return Uni.createFrom().item(0L);
        }
        return new PostWriter(transaction, scopes.account(), run)
                .write(posts.stream().map(CollectedPost::post).toList())
                .call(written -> PerceptionWriter.write(transaction, written.keys(), posts))
                .call(written -> new AnalysisWriter(transaction, madeAt, /* sparesLlm= */ true)
                        .write(written.keys(), posts.stream().map(Analysed::of).toList()))
                .call(written -> EditedPosts.dropLostQuotes(transaction, written.known()))
                .call(written -> refreshListings(transaction, written.known()))
                .chain(written -> addToDatasetAndRun(transaction, scopes, run, written))
                .call(added -> touchDataset(transaction, run, added.toDataset(), madeAt))
                .map(Added::toRun);
    }

    private static Uni<Void> refreshListings(SqlConnection transaction, Collection<Long> mentions) {
        if (mentions.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                UPDATE listing l
                SET (created_at, likes, views, comments, shares, engagement_rate, sentiment_score, collected_at) =
                    (SELECT created_at, likes, views, comments, shares, engagement_rate, sentiment_score, collected_at
                     FROM sort_keys k
                     WHERE k.mention_key = l.mention_key)
                WHERE l.mention_key = ANY (?)""", Sql.longs(mentions)).run(transaction);
    }

    private static Uni<Added> addToDatasetAndRun(
            SqlConnection transaction, Scopes scopes, Run run, PostWriter.Written written) {
        // Looking for a conflict costs a probe and a log record for each row, and new mentions can have none.
        Sql unlessThere = Sql.of(written.known().isEmpty() ? "" : "ON CONFLICT DO NOTHING");
        return Sql.of(
                        """
                WITH keys AS MATERIALIZED (SELECT * FROM sort_keys WHERE mention_key = ANY (?)),
                     listed AS (
                         INSERT INTO listing (scope_key, mention_key, created_at, likes, views, comments, shares,
                                              engagement_rate, sentiment_score, collected_at)
                         SELECT scope_key, mention_key, created_at, likes, views, comments, shares,
                                engagement_rate, sentiment_score, collected_at
                         FROM keys, unnest(?) scope_key
                         ORDER BY scope_key
                         ?
                         RETURNING scope_key),
                     collected AS (
                         INSERT INTO run_mention (mention_key, run_key)
                         SELECT mention_key, ? FROM keys
                         ?
                         RETURNING 1)
                SELECT (SELECT count(*) FROM listed WHERE scope_key = ?), (SELECT count(*) FROM collected)""",
                        Sql.longs(written.keys().values()),
                        Sql.longs(List.of(scopes.account(), scopes.dataset())),
                        unlessThere,
                        run.key(),
                        unlessThere,
                        scopes.dataset())
                .one(transaction, row -> new Added(row.getLong(0), row.getLong(1)));
    }

    private static Uni<Void> touchDataset(SqlConnection transaction, Run run, long added, Instant at) {
        return Sql.of(
                        "UPDATE container SET item_count = item_count + ?, updated_at = greatest(updated_at, ?) WHERE id = ?",
                        added,
                        at,
                        run.ref().containerId())
                .run(transaction);
    }
}
