package dev.earshot.datasets.mention;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads pages of mentions. */
@Singleton
public class Mentions {
    /**
     * A page ends early once it has this many bytes, and so do one post's comments. A post or a comment may have 8 MiB,
     * so a limit on their number alone would not bound the memory that a page takes.
     */
    private static final long ENOUGH_BYTES = 8 << 20;

    private static final Sql ANALYSES = Sql.of("""
            SELECT coalesce(json_agg(a ORDER BY made_at DESC, engine = 'local'), '[]')::text
            FROM analysis a
            WHERE mention_key = m.key""");

    private static final Sql DATASETS = Sql.of("""
            SELECT coalesce(json_agg(json_build_object('id', c.id, 'name', c.name) ORDER BY c.created_at), '[]')::text
            FROM listing
            JOIN scope ON scope.key = scope_key
            JOIN container c ON c.id = scope.owner_id
            WHERE mention_key = m.key AND c.deleted_at IS NULL""");

    private final Listings listings;
    private final Pool pool;

    /** The place is the mention's index in its page. */
    private record Loaded(Mention mention, int place, boolean fillsThePage) {}

    Mentions(Listings listings, Pool pool) {
        this.listings = listings;
        this.pool = pool;
    }

    public Uni<Page<Mention>> page(Selection selection, int commentsEach) {
        return listings.page(selection)
                .chain(entries -> load(entries.map(Listings.Entry::mentionKey).items(), commentsEach)
                        .map(loaded -> new Page<>(
                                loaded.stream().map(Loaded::mention).toList(),
                                next(entries, loaded, selection.page()))));
    }

    private static @Nullable Cursor next(Page<Listings.Entry> entries, List<Loaded> loaded, PageRequest page) {
        return loaded.stream()
                .filter(last ->
                        last.fillsThePage() && last.place() < entries.items().size() - 1)
                .map(last -> entries.items().get(last.place()).cursorIn(page))
                .findFirst()
                .orElse(entries.next());
    }

    private Uni<List<Loaded>> load(List<Long> keys, int commentsEach) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return Sql.of("""
                WITH whole AS MATERIALIZED (
                         SELECT place, key, source, post_id, author::text, title, text, url, language, media::text, created_at,
                                transcript, pictures::text,
                                views, likes, comments, shares, observed_at, collected_at, comments_wanted,
                                (?) AS analyses, (?) AS datasets, (?) AS top_comments
                         FROM unnest(?) WITH ORDINALITY wanted (key, place) JOIN mention m USING (key)),
                     sized AS (
                         SELECT *, octet_length(text) + coalesce(octet_length(title), 0) + octet_length(media)
                                   + coalesce(octet_length(transcript), 0) + octet_length(top_comments) AS bytes
                         FROM whole)
                SELECT *
                FROM (SELECT *, sum(bytes) OVER (ORDER BY place) AS bytes_so_far FROM sized) summed
                WHERE bytes_so_far - bytes < ?
                ORDER BY place""", ANALYSES, DATASETS, topComments(commentsEach), Sql.longs(keys), ENOUGH_BYTES)
                .list(
                        pool,
                        row -> new Loaded(
                                mention(row),
                                row.getInteger("place") - 1,
                                row.getLong("bytes_so_far") >= ENOUGH_BYTES));
    }

    private static Sql topComments(int limit) {
        return Sql.of("""
                SELECT coalesce(json_agg(top), '[]')::text
                FROM (SELECT json_build_object('source', source, 'id', post_id) AS post,
                             id, parent_id, author, text, likes, created_at, observed_at,
                             sum(octet_length(text)) OVER most_liked - octet_length(text) AS bytes_before
                      FROM comment c
                      WHERE c.account_key = m.account_key AND c.source = m.source AND c.post_id = m.post_id
                      WINDOW most_liked AS (ORDER BY coalesce(likes, 0) DESC, id ROWS UNBOUNDED PRECEDING)
                      ORDER BY coalesce(likes, 0) DESC, id
                      LIMIT ?) top
                WHERE bytes_before < ?""", limit, ENOUGH_BYTES);
    }

    /** From the columns {@code transcript} and {@code pictures}, the latter as text. */
    public static Perception perception(Row row) {
        return new Perception(
                row.getString("transcript"),
                row.getString("pictures") == null
                        ? List.of()
                        : Columns.list(row, "pictures", Perception.Picture[].class));
    }

    private static Mention mention(Row row) {
        return new Mention(
                row.getLong("key"),
                post(row),
                perception(row),
                Columns.list(row, "analyses", Analysis[].class),
                Columns.list(row, "datasets", Mention.DatasetRef[].class),
                Columns.time(row, "collected_at"),
                row.getBoolean("comments_wanted"),
                Columns.list(row, "top_comments", Comment[].class));
    }

    private static Post post(Row row) {
        return new Post(
                Columns.choice(row, "source", Source.class),
                row.getString("post_id"),
                Columns.json(row, "author", Author.class),
                row.getString("title"),
                row.getString("text"),
                row.getString("url"),
                row.getString("language"),
                Columns.list(row, "media", Media[].class),
                new Counts(
                        row.getLong("views"),
                        row.getLong("likes"),
                        row.getLong("comments"),
                        row.getLong("shares"),
                        Columns.time(row, "observed_at")),
                Columns.timeOrNull(row, "created_at"));
    }
}
