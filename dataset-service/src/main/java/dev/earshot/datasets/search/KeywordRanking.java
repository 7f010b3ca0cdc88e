package dev.earshot.datasets.search;

import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.util.List;
import java.util.regex.Pattern;

/** Ranks the mentions that hold all of a query's words, much as BM25 does, with a bonus for the opening and the exact phrase. */
final class KeywordRanking {

    /** Of more matches than this, those that were stored last are ranked. */
    private static final int MAX_RANKED = 10_000;

    private static final Pattern ENDING = Pattern.compile("(?<=\\p{L}{3})(?:ing|ies|ied|ed|es|[sye])$");

    private KeywordRanking() {}

    /** @param listed a query of listings, of which those that meet the condition are ranked */
    static Uni<List<Long>> best(Pool pool, Sql listed, Sql condition, TextQuery query, int limit) {
        List<String> beginnings = query.words().stream()
                .map(word -> " " + ENDING.matcher(word).replaceFirst(""))
                .distinct()
                .toList();
        return Sql.of(
                        """
                SELECT key
                FROM (SELECT m.key, left(m.words, 4000) AS words
                      FROM (?) l JOIN mention m ON m.key = l.mention_key
                      WHERE ? AND ?
                      ORDER BY m.key + 0 DESC
                      LIMIT ?) found
                ORDER BY (SELECT sum(times / (times + 0.3 + octet_length(words) / 500.0)
                                     + (strpos(left(words, 100), beginning) > 0)::int * 0.5)
                          FROM unnest(?) beginning,
                               LATERAL (SELECT (octet_length(words) - octet_length(replace(words, beginning, '')))::float8
                                               / octet_length(beginning)) counted (times))
                         + (strpos(words, ?) > 0)::int * 0.5 DESC,
                         key DESC
                LIMIT ?""",
                        listed,
                        condition,
                        query.holdsAll(),
                        MAX_RANKED,
                        Sql.texts(beginnings),
                        Keywords.spaced(query.words()),
                        limit)
                .list(pool, row -> row.getLong(0));
    }
}
