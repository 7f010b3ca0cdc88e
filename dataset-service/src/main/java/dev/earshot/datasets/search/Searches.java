package dev.earshot.datasets.search;

import dev.earshot.datasets.mention.Listings;
import dev.earshot.datasets.mention.MentionScope;
import dev.earshot.datasets.mention.MentionSort;
import dev.earshot.datasets.mention.Selection;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Answers a request's {@code q}, among the mentions that pass its filters. */
@Singleton
public class Searches {

    static final int MAX_RANKED = 1000;

    /** Reciprocal rank fusion's usual constant. */
    private static final int RANK_OFFSET = 60;

    private static final Logger LOG = Logger.getLogger(Searches.class);

    private final Listings listings;
    private final MeaningRanking meanings;
    private final Pool pool;

    Searches(Listings listings, MeaningRanking meanings, Pool pool) {
        this.listings = listings;
        this.meanings = meanings;
        this.pool = pool;
    }

    /** The same selection, of only the mentions that match. */
    public Uni<Selection> narrow(Selection selection, Optional<TextQuery> query) {
        if (query.isEmpty() || selection.sort() != MentionSort.RELEVANCE) {
            return narrow(selection.scope(), query).map(selection::within);
        }
        MentionScope scope = selection.scope().and(query.get().holdsNoneRuledOut());
        return byMeaning(scope, query.get(), MeaningRanking.Reach.THE_NEAREST)
                .chain(near -> byKeyword(scope, query.get()).map(holding -> fused(holding, near)))
                .map(selection::rankedAs);
    }

    /** The same scope, of only the mentions that match: all that hold the words, and those close in meaning. */
    public Uni<MentionScope> narrow(MentionScope all, Optional<TextQuery> query) {
        if (query.isEmpty()) {
            return Uni.createFrom().item(all);
        }
        MentionScope scope = all.and(query.get().holdsNoneRuledOut());
        return byMeaning(scope, query.get(), MeaningRanking.Reach.CLOSE_ONLY)
                .map(near -> scope.and(matching(query.get(), near)));
    }

    private static Sql matching(TextQuery query, List<Long> near) {
        return switch (query.mode()) {
            case KEYWORD -> query.holdsAll();
            case SEMANTIC -> Sql.of("l.mention_key = ANY (?)", Sql.longs(near));
            // Both halves are on one table, so that two of its indexes can serve them.
            case HYBRID -> Sql.of("? OR m.key = ANY (?)", query.holdsAll(), Sql.longs(near));
        };
    }

    private Uni<List<Long>> byKeyword(MentionScope scope, TextQuery query) {
        if (query.mode() == TextQuery.Mode.SEMANTIC) {
            return Uni.createFrom().item(List.of());
        }
        return listings.all(scope)
                .chain(listed -> KeywordRanking.best(pool, listed, scope.condition(), query, MAX_RANKED));
    }

    private Uni<List<Long>> byMeaning(MentionScope scope, TextQuery query, MeaningRanking.Reach reach) {
        if (query.mode() == TextQuery.Mode.KEYWORD) {
            return Uni.createFrom().item(List.of());
        }
        return meanings.best(scope.and(query.holdsQuoted()), query.text(), reach, MAX_RANKED)
                .onFailure(ModelUnavailableException.class)
                .recoverWithItem(failure -> withoutModel(query, failure));
    }

    private static List<Long> withoutModel(TextQuery query, Throwable failure) {
        if (query.mode() == TextQuery.Mode.SEMANTIC) {
            throw ApiException.unprocessable("semantic_search_unavailable", String.valueOf(failure.getMessage()));
        }
        LOG.warnf("A hybrid search goes by keyword alone: %s", failure.getMessage());
        return List.of();
    }

    /** A mention that both rankings have comes before most that only one has. */
    static List<Long> fused(List<Long> first, List<Long> second) {
        Map<Long, Double> scores = new LinkedHashMap<>();
        for (List<Long> ranking : List.of(first, second)) {
            for (int rank = 0; rank < ranking.size(); rank++) {
                scores.merge(ranking.get(rank), 1.0 / (RANK_OFFSET + rank), Double::sum);
            }
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
                .limit(MAX_RANKED)
                .map(Map.Entry::getKey)
                .toList();
    }
}
