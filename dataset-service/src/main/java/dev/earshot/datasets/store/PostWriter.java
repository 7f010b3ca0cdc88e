package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes posts to an account's mentions. The time at which counts were observed decides what is kept, never the order of
 * arrival: the latest observation is the mention, and the one before it stays for {@code changed_by}.
 */
final class PostWriter {
    private static final int POSTS_IN_A_STATEMENT = 125;
    private static final int STATEMENTS_UNDER_WAY = 4;

    private final SqlConnection transaction;
    private final long account;
    private final Instant collectedAt;
    private final boolean imported;
    private final boolean commentsWanted;

    /**
     * @param keys every post's mention
     * @param known the mentions that were there already
     */
    record Written(Map<PostRef, Long> keys, Collection<Long> known) {}

    private record Keyed(PostRef post, long key) {
        static Keyed read(Row row) {
            return new Keyed(
                    new PostRef(Columns.choice(row, "source", Source.class), row.getString("post_id")),
                    row.getLong("key"));
        }
    }

    PostWriter(SqlConnection transaction, long account, Run run) {
        this.transaction = transaction;
        this.account = account;
        this.collectedAt = run.createdAt();
        this.imported = run.plan() instanceof ImportPlan;
        this.commentsWanted = !(run.plan() instanceof SearchPlan search) || search.numCommentsPerPost() > 0;
    }

    Uni<Written> write(List<Post> posts) {
        Observations seen = Observations.of(posts);
        return insertNew(seen.latest())
                .chain(inserted -> mergeKnown(seen.latest(), inserted))
                .call(() -> keepAsPrevious(seen.earlier()));
    }

    private Uni<Written> mergeKnown(Collection<Post> posts, Map<PostRef, Long> inserted) {
        List<Post> known =
                posts.stream().filter(post -> !inserted.containsKey(post.ref())).toList();
        if (known.isEmpty()) {
            return Uni.createFrom().item(new Written(inserted, List.of()));
        }
        Uni<List<Post>> complete = imported
                ? ThinRows.completed(transaction, account, known)
                : Uni.createFrom().item(known);
        return complete.call(this::replaceOlder)
                .call(this::keepAsPrevious)
                .chain(() -> markCollected(known))
                .map(found -> {
                    Map<PostRef, Long> all = new HashMap<>(inserted);
                    all.putAll(found);
                    return new Written(all, found.values());
                });
    }

    /** The statements are sent in order without waiting, so PostgreSQL stores one part while the next is being prepared. */
    private Uni<Map<PostRef, Long>> insertNew(Collection<Post> posts) {
        return Multi.createFrom()
                .iterable(posts)
                .group()
                .intoLists()
                .of(POSTS_IN_A_STATEMENT)
                .onItem()
                .transformToUni(this::insertPart)
                .merge(STATEMENTS_UNDER_WAY)
                .collect()
                .in(HashMap::new, Map::putAll);
    }

    private Uni<Map<PostRef, Long>> insertPart(List<Post> posts) {
        return keys(Sql.of("""
                INSERT INTO mention (account_key, collected_at, imported, comments_wanted,
                                     source, post_id, author, title, text, url, language, media, created_at,
                                     views, likes, comments, shares, reach, engagement_rate, observed_at, words)
                SELECT ?, ?, ?, ?,
                       source, post_id, author, title, text, url, language, media, created_at,
                       views, likes, comments, shares, reach, engagement_rate, observed_at, words
                FROM ?
                ON CONFLICT DO NOTHING
                RETURNING key, source, post_id""", account, collectedAt, imported, commentsWanted, PostRows.table(posts)));
    }

    private Uni<Void> replaceOlder(List<Post> posts) {
        Sql shiftCounts = Sql.of("""
                UPDATE mention m
                SET previous_reach = m.reach, previous_likes = m.likes, previous_comments = m.comments,
                    previous_shares = m.shares, previous_engagement_rate = m.engagement_rate,
                    previous_observed_at = m.observed_at
                FROM ? AND seen.observed_at > m.observed_at""", matching(posts));
        Sql replace = Sql.of("""
                UPDATE mention m
                SET author = seen.author, title = seen.title, text = seen.text, url = seen.url, media = seen.media,
                    language = seen.language, words = seen.words || coalesce(m.media_words, ''),
                    created_at = coalesce(seen.created_at, m.created_at),
                    views = seen.views, likes = seen.likes, comments = seen.comments, shares = seen.shares,
                    reach = seen.reach, engagement_rate = seen.engagement_rate, observed_at = seen.observed_at
                FROM ? AND seen.observed_at >= m.observed_at""", matching(posts));
        Sql outdate = EditedPosts.outdating(Sql.of("? AND seen.observed_at >= m.observed_at", matching(posts)));
        return shiftCounts
                .run(transaction)
                .chain(() -> outdate.run(transaction))
                .chain(() -> replace.run(transaction));
    }

    private Uni<Void> keepAsPrevious(Collection<Post> posts) {
        if (posts.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                UPDATE mention m
                SET previous_reach = seen.reach, previous_likes = seen.likes, previous_comments = seen.comments,
                    previous_shares = seen.shares, previous_engagement_rate = seen.engagement_rate,
                    previous_observed_at = seen.observed_at
                FROM ?
                  AND seen.observed_at < m.observed_at
                  AND seen.observed_at > coalesce(m.previous_observed_at, '-infinity')""", matching(posts)).run(transaction);
    }

    private Uni<Map<PostRef, Long>> markCollected(List<Post> posts) {
        return keys(Sql.of("""
                UPDATE mention m
                SET collected_at = greatest(m.collected_at, ?), imported = m.imported OR ?,
                    comments_wanted = m.comments_wanted OR ?
                FROM ?
                RETURNING m.key, m.source, m.post_id""", collectedAt, imported, commentsWanted, matching(posts)));
    }

    private Sql matching(Collection<Post> posts) {
        return Sql.of(
                "? WHERE m.account_key = ? AND m.source = seen.source AND m.post_id = seen.post_id",
                PostRows.table(posts),
                account);
    }

    private Uni<Map<PostRef, Long>> keys(Sql statement) {
        return statement
                .list(transaction, Keyed::read)
                .map(rows -> rows.stream().collect(Collectors.toMap(Keyed::post, Keyed::key)));
    }
}
