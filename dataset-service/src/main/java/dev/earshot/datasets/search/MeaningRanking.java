package dev.earshot.datasets.search;

import dev.earshot.datasets.mention.MentionScope;
import dev.earshot.datasets.search.Candidates.Near;
import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Lazy;
import dev.earshot.embedding.Meaning;
import dev.earshot.embedding.Passage;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/**
 * Ranks mentions by how near their meaning is to a query's. The whole vectors of a few {@link Candidates} decide.
 */
@Singleton
class MeaningRanking {

    /** Every post is somewhat near. This near, most are on the query's subject. */
    private static final double CLOSE = 0.25;

    private static final double SHARE_OF_THE_BEST = 0.55;

    private final Lazy<Embedder> embedder = new Lazy<>(Embedder::load);
    private final Vertx vertx;
    private final Candidates candidates;

    /** How near a mention must be. */
    enum Reach {
        /** For counting, which must not depend on what else is there. */
        CLOSE_ONLY,
        /** For a ranking, which may go on to weaker matches because it shows them last. */
        THE_NEAREST
    }

    MeaningRanking(Vertx vertx, Candidates candidates) {
        this.vertx = vertx;
        this.candidates = candidates;
    }

    Uni<List<Long>> best(MentionScope scope, String text, Reach reach, int limit) {
        Passage passage = Passage.of(text);
        if (passage.letters() == 0 || !passage.isMostlyLatin()) {
            return Uni.createFrom().item(List.of());
        }
        return vertx.executeBlocking(() -> Meaning.ofQuery(embedder.get().embed(passage)), false)
                .chain(query -> candidates.nearest(scope, query))
                .map(found -> matches(found, reach, limit));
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
