package dev.earshot.datasets.store;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.datasets.mention.Mentions;
import dev.earshot.datasets.search.Keywords;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stores what was heard and seen in posts' media. A run that did not listen, or did not look, leaves that part alone. */
final class PerceptionWriter {

    private record Perceived(
            long key, @Nullable String transcript, @Nullable List<Perception.Picture> pictures) {}

    private record Searchable(long key, String mediaWords) {}

    private PerceptionWriter() {}

    static Uni<Void> write(SqlConnection transaction, Map<PostRef, Long> keys, List<CollectedPost> posts) {
        List<Perceived> rows = posts.stream()
                .filter(post -> !post.perception().equals(Perception.NONE))
                .map(post -> rowOf(Objects.requireNonNull(keys.get(post.post().ref())), post.perception()))
                .toList();
        if (rows.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                UPDATE mention m
                SET transcript = coalesce(seen.transcript, m.transcript), pictures = coalesce(seen.pictures, m.pictures)
                FROM jsonb_populate_recordset(NULL::mention, ?) seen
                WHERE m.key = seen.key
                RETURNING m.key, m.transcript, m.pictures::text""", Sql.json(rows))
                .list(
                        transaction,
                        row -> new Searchable(row.getLong("key"), Keywords.searchableWords(Mentions.perception(row))))
                .chain(words -> replaceWords(transaction, words));
    }

    private static Perceived rowOf(long key, Perception perception) {
        return new Perceived(
                key, perception.transcript(), perception.pictures().isEmpty() ? null : perception.pictures());
    }

    private static Uni<Void> replaceWords(SqlConnection transaction, List<Searchable> rows) {
        return Sql.of("""
                UPDATE mention m
                SET words = left(m.words, length(m.words) - coalesce(length(m.media_words), 0)) || seen.media_words,
                    media_words = seen.media_words
                FROM jsonb_populate_recordset(NULL::mention, ?) seen
                WHERE m.key = seen.key""", Sql.json(rows)).run(transaction);
    }
}
