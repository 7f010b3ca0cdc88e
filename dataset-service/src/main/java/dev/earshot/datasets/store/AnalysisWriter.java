package dev.earshot.datasets.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.embedding.Meaning;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Keeps one result of each action for each mention, and one embedding: that of its latest text and, for one text, the
 * latest made. A run without an action leaves its result alone.
 *
 * @param sparesLlm whether a local result gives way to an LLM's of the same text, which somebody has paid for
 */
record AnalysisWriter(SqlConnection transaction, Instant madeAt, boolean sparesLlm) {

    private record AnalysisRow(
            long mentionKey,
            Instant observedAt,
            @JsonUnwrapped Analysis analysis) {}

    private record EmbeddingRow(long mentionKey, Instant observedAt, String vector, double weight, String signs) {}

    /** Posts without a key are passed over. */
    Uni<Void> write(Map<PostRef, Long> keys, List<Analysed> posts) {
        List<AnalysisRow> analyses = new ArrayList<>();
        List<EmbeddingRow> embeddings = new ArrayList<>();
        for (Analysed post : posts) {
            Long key = keys.get(post.post());
            if (key != null) {
                post.analyses().forEach(analysis -> analyses.add(new AnalysisRow(key, post.observedAt(), analysis)));
                Meaning.from(post.embedding()).ifPresent(meaning -> embeddings.add(rowOf(key, post, meaning)));
            }
        }
        return writeAnalyses(analyses).chain(() -> writeEmbeddings(embeddings));
    }

    private static EmbeddingRow rowOf(long key, Analysed post, Meaning meaning) {
        return new EmbeddingRow(
                key, post.observedAt(), meaning.toEmbedding().vector(), meaning.weight(), meaning.signs());
    }

    private Uni<Void> writeAnalyses(List<AnalysisRow> rows) {
        if (rows.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                INSERT INTO analysis AS a (mention_key, action, texts, scores, engine, version, observed_at, made_at)
                SELECT DISTINCT ON (mention_key, action)
                       mention_key, action, texts, scores, engine, version, observed_at, ?::timestamptz
                FROM jsonb_populate_recordset(NULL::analysis, ?)
                ORDER BY mention_key, action, observed_at DESC
                ON CONFLICT (mention_key, action) DO UPDATE
                SET texts = excluded.texts, scores = excluded.scores, engine = excluded.engine,
                    version = excluded.version, observed_at = excluded.observed_at, made_at = excluded.made_at
                WHERE (excluded.observed_at, excluded.made_at) > (a.observed_at, a.made_at)
                  AND NOT (? AND excluded.engine = 'local' AND a.engine <> 'local' AND a.version <> ?)""", madeAt, Sql.json(rows), sparesLlm, Analysis.OUTDATED).run(transaction);
    }

    private Uni<Void> writeEmbeddings(List<EmbeddingRow> rows) {
        if (rows.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                WITH made AS MATERIALIZED (
                         SELECT DISTINCT ON (mention_key) *
                         FROM jsonb_to_recordset(?)
                              AS (mention_key bigint, observed_at timestamptz, vector text, weight real, signs bit(384))
                         ORDER BY mention_key, observed_at DESC),
                     kept AS (
                         INSERT INTO embedding AS e (mention_key, version, vector, observed_at, made_at)
                         SELECT mention_key, ?::text, decode(vector, 'base64'), observed_at, ?::timestamptz FROM made
                         ON CONFLICT (mention_key) DO UPDATE
                         SET version = excluded.version, vector = excluded.vector,
                             observed_at = excluded.observed_at, made_at = excluded.made_at
                         WHERE (excluded.observed_at, excluded.made_at) > (e.observed_at, e.made_at)
                         RETURNING mention_key)
                INSERT INTO embedding_sketch (mention_key, weight, signs)
                SELECT mention_key, weight, signs FROM made JOIN kept USING (mention_key)
                ON CONFLICT (mention_key) DO UPDATE SET weight = excluded.weight, signs = excluded.signs""", Sql.json(rows), Meaning.VERSION, madeAt).run(transaction);
    }
}
