package dev.earshot.datasets.search;

import dev.earshot.datasets.mention.Listings;
import dev.earshot.datasets.mention.MentionScope;
import dev.earshot.embedding.Meaning;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Picks the mentions in a scope whose vectors agree most with a query's in their signs, in plain SQL. */
@Singleton
class Candidates {
    private static final int WANTED = 2000;

    /** A broad scope has this share of all sketches, and so should have enough among twice as many as are wanted. */
    private static final double BROAD = 0.6;

    /** Where the query is smaller than this, a sign says more about noise than about meaning. */
    private static final double TELLING_COMPONENT = 0.03;

    private final Listings listings;
    private final Pool pool;

    record Near(long key, double similarity) {}

    Candidates(Listings listings, Pool pool) {
        this.listings = listings;
        this.pool = pool;
    }

    /** Joining costs twice what comparing does, so a broad scope is tested last. Both orders give the same mentions. */
    Uni<List<Near>> nearest(MentionScope scope, Meaning query) {
        return listings.all(scope)
                .chain(listed -> isBroad(scope)
                        .chain(broad -> broad
                                ? read(scopedLast(listed, query), query)
                                : Uni.createFrom().item(List.<Near>of()))
                        .chain(found -> found.size() == WANTED
                                ? Uni.createFrom().item(found)
                                : read(scopedFirst(listed, scope.condition(), query), query)));
    }

    private Uni<Boolean> isBroad(MentionScope scope) {
        if (!scope.condition().isAlwaysTrue()) {
            return Uni.createFrom().item(false);
        }
        return Sql.of(
                        """
                SELECT reltuples > ?::int
                       AND reltuples * ?::float8 <= (SELECT coalesce(sum(item_count), 0) FROM container
                                                     WHERE account_id = ? AND deleted_at IS NULL AND ?)
                FROM pg_class
                WHERE oid = 'embedding_sketch'::regclass""",
                        2 * WANTED,
                        BROAD,
                        scope.accountId(),
                        scope.datasetIds().isEmpty() ? Sql.TRUE : Sql.of("id = ANY (?)", Sql.texts(scope.datasetIds())))
                .one(pool, row -> row.getBoolean(0));
    }

    private static Sql scopedFirst(Sql listed, Sql condition, Meaning query) {
        return Sql.of("""
                SELECT l.mention_key
                FROM (?) l
                JOIN embedding_sketch s USING (mention_key)
                LEFT JOIN mention m ON m.key = l.mention_key
                WHERE ?
                ORDER BY ?, l.mention_key
                LIMIT ?""", listed, condition, distanceFrom(query), WANTED);
    }

    private static Sql scopedLast(Sql listed, Meaning query) {
        return Sql.of("""
                SELECT mention_key
                FROM (SELECT mention_key, ? AS distance FROM embedding_sketch s ORDER BY distance, mention_key LIMIT ?) anywhere
                WHERE EXISTS (SELECT FROM (?) l WHERE l.mention_key = anywhere.mention_key OFFSET 0)
                ORDER BY distance, mention_key
                LIMIT ?""", distanceFrom(query), 2 * WANTED, listed, WANTED);
    }

    /** Over {@code embedding_sketch s}. */
    private static Sql distanceFrom(Meaning query) {
        String telling = query.atLeast(TELLING_COMPONENT);
        return Sql.of(
                "(2 * bit_count((s.signs # ?::text::bit(384)) & ?::text::bit(384)) - ?) * s.weight",
                query.signs(),
                telling,
                telling.chars().filter(bit -> bit == '1').count());
    }

    private Uni<List<Near>> read(Sql keys, Meaning query) {
        return Sql.of(
                        "SELECT mention_key, vector FROM (?) nearest JOIN embedding USING (mention_key) WHERE version = ?",
                        keys,
                        Meaning.VERSION)
                .list(
                        pool,
                        row -> new Near(
                                row.getLong(0),
                                query.similarity(
                                        Meaning.fromBytes(row.getBuffer(1).getBytes()))));
    }
}
