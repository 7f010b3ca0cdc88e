package dev.earshot.datasets.store;

import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;

/** The short keys under which a dataset's and its account's mentions are listed. */
record Scopes(long account, long dataset) {
    /**
     * Also takes the account's lock. Datasets share their mentions, so the writers of one account take turns: they cannot
     * deadlock, and a purge cannot remove a post that a run is adding.
     */
    static Uni<Scopes> lock(SqlConnection transaction, String accountId, String datasetId) {
        return lockAccount(transaction, accountId)
                .chain(() -> keyOf(transaction, accountId, accountId))
                .chain(account ->
                        keyOf(transaction, accountId, datasetId).map(dataset -> new Scopes(account, dataset)));
    }

    static Uni<Void> lockAccount(SqlConnection transaction, String accountId) {
        return Sql.lock(transaction, "mentions/" + accountId);
    }

    private static Uni<Long> keyOf(SqlConnection transaction, String accountId, String ownerId) {
        return Sql.of("""
                WITH known AS (SELECT key FROM scope WHERE owner_id = ?),
                     made AS (INSERT INTO scope (owner_id, account_id)
                              SELECT ?::text, ?::text WHERE NOT EXISTS (SELECT FROM known)
                              RETURNING key)
                SELECT key FROM known UNION ALL SELECT key FROM made""", ownerId, ownerId, accountId).one(transaction, row -> row.getLong(0));
    }
}
