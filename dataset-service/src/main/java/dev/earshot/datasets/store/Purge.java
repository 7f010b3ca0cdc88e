package dev.earshot.datasets.store;

import dev.earshot.kit.Chores;
import dev.earshot.kit.run.CatchingUp;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Takes deleted datasets apart in small steps, so that deleting one is instant whatever its size. A post that no other
 * dataset holds goes with it. Its runs go later, in {@link dev.earshot.kit.container.Tombstones}.
 */
@Singleton
class Purge {

    private static final int STEP = 1000;

    private final Pool pool;

    private record Deleted(String accountId, String datasetId) {}

    Purge(Pool pool) {
        this.pool = pool;
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = CatchingUp.class)
    Uni<Void> purgeAll() {
        return Chores.run(
                "Purging deleted datasets",
                nextDeleted()
                        .call(next ->
                                next.map(this::step).orElse(Uni.createFrom().voidItem()))
                        .repeat()
                        .until(Optional::isEmpty)
                        .onItem()
                        .ignoreAsUni());
    }

    /** Removes mentions from every dataset, with their comments. The transaction must hold the account's lock. */
    static Uni<Void> removeNow(SqlConnection transaction, List<Long> mentions) {
        if (mentions.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                WITH listings AS (DELETE FROM listing WHERE mention_key = ANY (?))
                DELETE FROM comment_holder
                WHERE (account_key, source, post_id) IN (SELECT account_key, source, post_id FROM mention WHERE key = ANY (?))""", Sql.longs(mentions), Sql.longs(mentions))
                .run(transaction)
                .chain(() -> removeUnheld(transaction, mentions));
    }

    private Uni<Optional<Deleted>> nextDeleted() {
        return Sql.of("""
                SELECT c.account_id, c.id
                FROM scope JOIN container c ON c.id = scope.owner_id
                WHERE c.deleted_at IS NOT NULL
                ORDER BY c.deleted_at
                LIMIT 1""").first(pool, row -> new Deleted(row.getString(0), row.getString(1)));
    }

    private Uni<Void> step(Deleted dataset) {
        return pool.withTransaction(transaction -> Scopes.lock(transaction, dataset.accountId(), dataset.datasetId())
                .chain(scopes -> step(transaction, scopes)));
    }

    private static Uni<Void> step(SqlConnection transaction, Scopes scopes) {
        return unlist(transaction, scopes)
                .chain(unlisted -> unlisted.isEmpty()
                        ? releaseComments(transaction, scopes)
                        : removeUnheld(transaction, unlisted));
    }

    private static Uni<List<Long>> unlist(SqlConnection transaction, Scopes scopes) {
        return Sql.of("""
                DELETE FROM listing
                WHERE ctid = ANY (ARRAY(SELECT ctid FROM listing WHERE scope_key = ? ORDER BY collected_at LIMIT ?))
                RETURNING mention_key""", scopes.dataset(), STEP).list(transaction, row -> row.getLong(0));
    }

    private static Uni<Void> removeUnheld(SqlConnection transaction, List<Long> unlisted) {
        return Sql.of("""
                WITH gone AS (
                         DELETE FROM mention m
                         WHERE key = ANY (?)
                           AND NOT EXISTS (SELECT FROM listing WHERE mention_key = m.key AND scope_key <> m.account_key)
                         RETURNING key, account_key, source, post_id),
                     listings AS (DELETE FROM listing USING gone WHERE mention_key = gone.key),
                     analyses AS (DELETE FROM analysis USING gone WHERE mention_key = gone.key),
                     embeddings AS (DELETE FROM embedding USING gone WHERE mention_key = gone.key),
                     sketches AS (DELETE FROM embedding_sketch USING gone WHERE mention_key = gone.key),
                     collections AS (DELETE FROM run_mention USING gone WHERE mention_key = gone.key)
                DELETE FROM comment
                WHERE (account_key, source, post_id) IN (
                    SELECT account_key, source, post_id
                    FROM gone LEFT JOIN comment_holder USING (account_key, source, post_id)
                    WHERE dataset_key IS NULL)""", Sql.longs(unlisted)).run(transaction);
    }

    /** Comments go once no dataset holds either them or their post. The scope goes last, with the patterns. */
    private static Uni<Void> releaseComments(SqlConnection transaction, Scopes scopes) {
        Sql release = Sql.of("""
                WITH released AS (
                         DELETE FROM comment_holder
                         WHERE ctid = ANY (ARRAY(SELECT ctid FROM comment_holder WHERE dataset_key = ? LIMIT ?))
                         RETURNING *),
                     comments AS (
                         DELETE FROM comment
                         WHERE (account_key, source, post_id) IN (
                             SELECT account_key, source, post_id
                             FROM released r LEFT JOIN mention USING (account_key, source, post_id)
                             WHERE mention.key IS NULL
                               AND NOT EXISTS (SELECT FROM comment_holder h
                                               WHERE (h.account_key, h.source, h.post_id) = (r.account_key, r.source, r.post_id)
                                                 AND h.dataset_key <> r.dataset_key)))
                SELECT count(*) FROM released""", scopes.dataset(), STEP);
        Sql removeScope = Sql.of("""
                WITH gone AS (DELETE FROM scope WHERE key = ? RETURNING owner_id)
                DELETE FROM pattern USING gone WHERE container_id = gone.owner_id""", scopes.dataset());
        return release.one(transaction, row -> row.getLong(0))
                .chain(released -> released < STEP
                        ? removeScope.run(transaction)
                        : Uni.createFrom().voidItem());
    }
}
