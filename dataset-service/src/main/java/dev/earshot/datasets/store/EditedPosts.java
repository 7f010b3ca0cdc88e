package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What becomes of a post's results when its text changes. Labels and scores stay until they are made again, marked as
 * outdated. What would still give the old text away goes: its embedding, and quotes that it no longer has.
 */
final class EditedPosts {

    private static final List<String> QUOTING = Stream.of(
                    AnalysisAction.HOOK,
                    AnalysisAction.CTA,
                    AnalysisAction.QUESTIONS,
                    AnalysisAction.CONTENT_TOPICS,
                    AnalysisAction.MENTIONED_BRANDS,
                    AnalysisAction.ENTITIES)
            .map(AnalysisAction::wireName)
            .toList();

    private EditedPosts() {}

    /** @param replacements the rest of a query over {@code mention m} and the posts, {@code seen}, that are about to replace them */
    static Sql outdating(Sql replacements) {
        return Sql.of("""
                WITH edited AS MATERIALIZED (
                         SELECT m.key FROM mention m, ? AND (m.title, m.text) IS DISTINCT FROM (seen.title, seen.text)),
                     embeddings AS (DELETE FROM embedding USING edited WHERE mention_key = edited.key),
                     sketches AS (DELETE FROM embedding_sketch USING edited WHERE mention_key = edited.key)
                UPDATE analysis SET version = ? FROM edited WHERE mention_key = edited.key""", replacements, Analysis.OUTDATED);
    }

    static Uni<Void> dropLostQuotes(SqlConnection transaction, Collection<Long> mentions) {
        if (mentions.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                DELETE FROM analysis a
                USING mention m
                WHERE m.key = ANY (?) AND a.mention_key = m.key AND a.action = ANY (?)
                  AND EXISTS (SELECT FROM unnest(a.texts) quote
                              WHERE strpos(concat_ws(chr(10), m.title, m.text, m.transcript,
                                                     (SELECT string_agg(picture ->> 'description', chr(10))
                                                      FROM jsonb_array_elements(m.pictures) picture)), quote) = 0)""", Sql.longs(mentions), Sql.texts(QUOTING)).run(transaction);
    }

    /** For a backfill, which has just made again all that can be: the new text may be in another language. */
    static Uni<Void> dropOutdated(SqlConnection transaction, Collection<Long> mentions, List<AnalysisAction> actions) {
        return Sql.of(
                        "DELETE FROM analysis WHERE mention_key = ANY (?) AND action = ANY (?) AND version = ?",
                        Sql.longs(mentions),
                        Sql.texts(actions.stream().map(AnalysisAction::wireName).toList()),
                        Analysis.OUTDATED)
                .run(transaction);
    }
}
