package dev.earshot.datasets.search;

import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Lazy;
import dev.earshot.embedding.Meaning;
import dev.earshot.embedding.Passage;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/**
 * Ranks mentions by how near their meaning is to a query's, in plain SQL. The signs of the vectors pick candidates among
 * all that pass the filters, and the candidates' whole vectors decide.
 */
@Singleton
class MeaningRanking {

    private static final int CANDIDATES = 3000;

    /** Where the query is smaller than this, a sign says more about noise than about meaning. */
    private static final double TELLING_COMPONENT = 0.03;

    /** Every post is somewhat near. This near, most are on the query's subject. */
    private static final double CLOSE = 0.25;

    private static final double SHARE_OF_THE_BEST = 0.55;

    private final Lazy<Embedder> embedder = new Lazy<>(Embedder::load);
    private final Vertx vertx;
    private final Pool pool;

    private record Near(long key, double similarity) {}

    /** How near a mention must be. */
    enum Reach {
        /** For counting, which must not depend on what else is there. */
        CLOSE_ONLY,
        /** For a ranking, which may go on to weaker matches because it shows them last. */
        THE_NEAREST
    }

    MeaningRanking(Vertx vertx, Pool pool) {
        this.vertx = vertx;
        this.pool = pool;
    }

    /** @param listed a query of listings, of which those that meet the condition are ranked */
    Uni<List<Long>> best(Sql listed, Sql condition, String text, Reach reach, int limit) {
        Passage passage = Passage.of(text);
        if (passage.letters() == 0 || !passage.isMostlyLatin()) {
            return Uni.createFrom().item(List.of());
        }
        return vertx.executeBlocking(() -> Meaning.ofQuery(embedder.get().embed(passage)), false)
                .chain(query -> candidates(listed, condition, query))
                .map(found -> matches(found, reach, limit));
    }

    private Uni<List<Near>> candidates(Sql listed, Sql condition, Meaning query) {
        String telling = query.atLeast(TELLING_COMPONENT);
        return Sql.of(
                        """
                SELECT mention_key, vector
                FROM (SELECT l.mention_key
                      FROM (?) l
                      JOIN embedding_sketch s USING (mention_key)
                      LEFT JOIN mention m ON m.key = l.mention_key
                      WHERE ?
                      ORDER BY (2 * bit_count((s.signs # ?::text::bit(384)) & ?::text::bit(384)) - ?) * s.weight, l.mention_key
                      LIMIT ?) nearest
                JOIN embedding USING (mention_key)
                WHERE version = ?""",
                        listed,
                        condition,
                        query.signs(),
                        telling,
                        telling.chars().filter(bit -> bit == '1').count(),
                        CANDIDATES,
                        Meaning.VERSION)
                .list(
                        pool,
                        row -> new Near(
                                row.getLong(0),
                                query.similarity(
                                        Meaning.fromBytes(row.getBuffer(1).getBytes()))));
    }

    private static List<Long> matches(List<Near> found, Reach reach, int limit) {
        double best = found.stream().mapToDouble(Near::similarity).max().orElse(0);
        double least = reach == Reach.CLOSE_ONLY ? CLOSE : Math.min(CLOSE, SHARE_OF_THE_BEST * best);
        return found.stream()
                .filter(near -> near.similarity() >= least)
                .sorted(Comparator.comparingDouble(Near::similarity)
                        .thenComparingLong(Near::key)
                        .reversed())
                .limit(limit)
                .map(Near::key)
                .toList();
    }
}
