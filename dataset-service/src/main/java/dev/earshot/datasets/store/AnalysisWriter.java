package dev.earshot.datasets.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps one result of each action for each mention: that of its latest text and, for one text, the latest made. A run
 * without an action leaves its result alone.
 */
final class AnalysisWriter {
    private record AnalysisRow(
            long mentionKey,
            Instant observedAt,
            @JsonUnwrapped Analysis analysis) {}

    private AnalysisWriter() {}

    static Uni<Void> write(
            SqlConnection transaction, Map<PostRef, Long> keys, List<CollectedPost> posts, Instant madeAt) {
        List<AnalysisRow> rows = new ArrayList<>();
        for (CollectedPost collected : posts) {
            long key = Objects.requireNonNull(keys.get(collected.post().ref()));
            collected
                    .analyses()
                    .forEach(analysis -> rows.add(
                            new AnalysisRow(key, collected.post().counts().observedAt(), analysis)));
        }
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
                WHERE (excluded.observed_at, excluded.made_at) > (a.observed_at, a.made_at)""", madeAt, Sql.json(rows)).run(transaction);
    }
}
