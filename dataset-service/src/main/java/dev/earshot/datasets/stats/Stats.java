package dev.earshot.datasets.stats;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.earshot.datasets.mention.Listings;
import dev.earshot.datasets.search.Searches;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts mentions in groups. */
@Singleton
class Stats {
    /** Over a century of days. */
    private static final int MAX_PERIODS = 50_000;

    private final Listings listings;
    private final Searches searches;
    private final Pool pool;

    /**
     * @param key null for the mentions that have no value
     * @param source only of a person
     * @param meanSentimentScore over those that have a sentiment
     */
    record Group(
            @Nullable String key,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String source,

            long count,
            BigDecimal likes,
            BigDecimal comments,
            @Nullable Double meanSentimentScore) {}

    Stats(Listings listings, Searches searches, Pool pool) {
        this.searches = searches;
        this.listings = listings;
        this.pool = pool;
    }

    Uni<List<Group>> of(StatsRequest request) {
        return searches.narrow(request.scope(), request.query())
                .chain(scope -> listings.all(scope).map(listed -> query(request, listed, scope.condition())))
                .chain(query -> query.list(pool, Stats::group))
                .invoke(Stats::requireWhole);
    }

    private static Sql query(StatsRequest request, Sql listed, Sql condition) {
        Grouping.Parts parts = request.grouping().parts(request.zone());
        boolean isByTime = request.grouping().isByTime();
        return Sql.of(
                """
                SELECT *
                FROM (SELECT ? AS key, ? AS source, count(*), sum(l.likes) AS likes, sum(l.comments) AS comments,
                             round(avg(l.sentiment_score) / 1000000, 4)::float8 AS mean_sentiment_score
                      FROM (?) l LEFT JOIN mention m ON m.key = l.mention_key ?
                      WHERE ?
                      GROUP BY ?) groups
                ORDER BY ? key COLLATE "C"
                LIMIT ?""",
                parts.key(),
                Sql.of(request.grouping().isByPerson() ? "m.source" : "NULL::text"),
                listed,
                parts.join(),
                condition,
                parts.group(),
                Sql.of(isByTime ? "" : "count DESC,"),
                isByTime ? MAX_PERIODS + 1 : request.limit());
    }

    private static Group group(Row row) {
        return new Group(
                row.getString("key"),
                row.getString("source"),
                row.getLong("count"),
                row.getBigDecimal("likes"),
                row.getBigDecimal("comments"),
                row.getDouble("mean_sentiment_score"));
    }

    private static void requireWhole(List<Group> groups) {
        if (groups.size() > MAX_PERIODS) {
            throw ApiException.invalid(
                    "body.group_by",
                    "gives more than " + MAX_PERIODS + " periods; take longer ones, or filter by date_range");
        }
    }
}
