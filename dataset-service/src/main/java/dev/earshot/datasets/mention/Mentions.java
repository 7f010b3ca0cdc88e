package dev.earshot.datasets.mention;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads pages of mentions. */
@Singleton
public class Mentions {
    private final Listings listings;
    private final Pool pool;

    Mentions(Listings listings, Pool pool) {
        this.listings = listings;
        this.pool = pool;
    }

    public Uni<Page<Mention>> page(Selection selection, int commentsEach) {
        return listings.page(selection)
                .chain(keys -> load(keys.items(), commentsEach).map(keys::with));
    }

    private Uni<List<Mention>> load(List<Long> keys, int commentsEach) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return Sql.of("""
                SELECT source, post_id, author::text, title, text, url, language, media::text, created_at,
                       views, likes, comments, shares, observed_at, collected_at, comments_wanted,
                       (SELECT coalesce(json_agg(a ORDER BY made_at DESC), '[]')::text
                        FROM analysis a
                        WHERE mention_key = m.key) AS analyses,
                       (SELECT coalesce(json_agg(json_build_object('id', c.id, 'name', c.name) ORDER BY c.created_at), '[]')::text
                        FROM listing
                        JOIN scope ON scope.key = scope_key
                        JOIN container c ON c.id = scope.owner_id
                        WHERE mention_key = m.key AND c.deleted_at IS NULL) AS datasets,
                       (SELECT coalesce(json_agg(top), '[]')::text
                        FROM (SELECT json_build_object('source', source, 'id', post_id) AS post,
                                     id, parent_id, author, text, likes, created_at, observed_at
                              FROM comment c
                              WHERE c.account_key = m.account_key AND c.source = m.source AND c.post_id = m.post_id
                              ORDER BY coalesce(likes, 0) DESC, id
                              LIMIT ?) top) AS top_comments
                FROM unnest(?) WITH ORDINALITY wanted (key, place) JOIN mention m USING (key)
                ORDER BY place""", commentsEach, Sql.longs(keys)).list(pool, Mentions::mention);
    }

    private static Mention mention(Row row) {
        return new Mention(
                post(row),
                List.of(Columns.json(row, "analyses", Analysis[].class)),
                List.of(Columns.json(row, "datasets", Mention.DatasetRef[].class)),
                Columns.time(row, "collected_at"),
                row.getBoolean("comments_wanted"),
                List.of(Columns.json(row, "top_comments", Comment[].class)));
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
                List.of(Columns.json(row, "media", Media[].class)),
                new Counts(
                        row.getLong("views"),
                        row.getLong("likes"),
                        row.getLong("comments"),
                        row.getLong("shares"),
                        Columns.time(row, "observed_at")),
                Columns.timeOrNull(row, "created_at"));
    }
}
