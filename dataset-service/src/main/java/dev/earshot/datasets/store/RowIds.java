package dev.earshot.datasets.store;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Results;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps unrelated tables apart, which may all number their rows from 1. Under {@code other}, an imported row whose id
 * belongs to a different text in another dataset is stored as {@code DATASET_ID:id}. It keeps that id in later imports,
 * whatever becomes of the other dataset.
 */
final class RowIds {
    private final SqlConnection transaction;
    private final Scopes scopes;
    private final Run run;
    private final Instant madeAt;
    private final Map<StoreWarnings.Kind, String> examples = new EnumMap<>(StoreWarnings.Kind.class);

    /** What the account has under an id: a digest of its title and text, and which live datasets hold it. */
    private record Holder(long mention, String digest, boolean here, boolean elsewhere) {
        static final Holder NOBODY = new Holder(0, "", false, false);

        static Map.Entry<String, Holder> read(Row row) {
            return Map.entry(
                    row.getString(0),
                    new Holder(row.getLong(1), row.getString(2), row.getBoolean(3), row.getBoolean(4)));
        }
    }

    /** @param madeAt of the batch. A dataset counts as live if it was then, so that a restore gives the same ids. */
    RowIds(SqlConnection transaction, Scopes scopes, Run run, Instant madeAt) {
        this.madeAt = madeAt;
        this.transaction = transaction;
        this.scopes = scopes;
        this.run = run;
    }

    /** The results under the ids to store them by. The transaction must hold the account's lock. */
    Uni<Results> settle(Results results) {
        List<String> ids = results.posts().stream()
                .map(CollectedPost::post)
                .filter(post -> post.source() == Source.OTHER)
                .flatMap(post -> Stream.of(post.id(), qualified(post.id())))
                .toList();
        if (ids.isEmpty() || !(run.plan() instanceof ImportPlan)) {
            return Uni.createFrom().item(results);
        }
        return holdersOf(ids)
                .call(holders -> Purge.removeNow(transaction, deletedAmong(holders)))
                .map(holders -> renamed(results, new HashMap<>(holders)))
                .call(() -> StoreWarnings.note(transaction, run, examples));
    }

    /** OFFSET 0 keeps the planner from hashing every listing of the account for each batch. */
    private Uni<Map<String, Holder>> holdersOf(List<String> ids) {
        return Sql.of("""
                SELECT m.post_id,
                       m.key,
                       encode(sha256(convert_to(coalesce(m.title, '') || chr(10) || m.text, 'UTF8')), 'hex'),
                       EXISTS (SELECT FROM listing WHERE mention_key = m.key AND scope_key = ? OFFSET 0),
                       EXISTS (SELECT FROM listing l
                                   JOIN scope s ON s.key = l.scope_key
                                   JOIN container c ON c.id = s.owner_id
                               WHERE l.mention_key = m.key AND l.scope_key <> ? AND coalesce(c.deleted_at > ?, true)
                               OFFSET 0)
                FROM mention m
                WHERE m.account_key = ? AND m.source = 'other' AND m.post_id = ANY (?)""", scopes.dataset(), scopes.dataset(), madeAt, scopes.account(), Sql.texts(ids))
                .list(transaction, Holder::read)
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** A row must not inherit the date, analyses and comments of a deleted one that had its id. */
    private static List<Long> deletedAmong(Map<String, Holder> holders) {
        return holders.values().stream()
                .filter(holder -> !holder.here() && !holder.elsewhere())
                .map(Holder::mention)
                .toList();
    }

    private Results renamed(Results results, Map<String, Holder> holders) {
        List<CollectedPost> posts = new ArrayList<>();
        Map<PostRef, String> newIds = new HashMap<>();
        for (CollectedPost collected : results.posts()) {
            Post post = collected.post();
            String id = post.source() == Source.OTHER ? idFor(post, holders) : post.id();
            newIds.put(post.ref(), id);
            posts.add(new CollectedPost(
                    post.withId(id), collected.analyses(), collected.perception(), collected.embedding()));
        }
        List<Comment> comments = results.comments().stream()
                .map(comment -> comment.withPostId(
                        newIds.getOrDefault(comment.post(), comment.post().id())))
                .toList();
        return Results.ofPosts(posts, comments);
    }

    /** Also enters the post among the holders, so that a later row of the batch meets it as if it were stored. */
    private String idFor(Post post, Map<String, Holder> holders) {
        String digest = digestOf(post);
        Holder plain = holders.getOrDefault(post.id(), Holder.NOBODY);
        boolean sameText = plain.digest().equals(digest);
        boolean apart = holders.containsKey(qualified(post.id()))
                ? !(sameText && plain.here())
                : !sameText && plain.elsewhere();
        String id = apart ? qualified(post.id()) : post.id();
        if (apart) {
            examples.putIfAbsent(StoreWarnings.Kind.ID_TAKEN, id);
        }
        Holder before = holders.getOrDefault(id, Holder.NOBODY);
        if (before.here() && !before.digest().equals(digest)) {
            examples.putIfAbsent(StoreWarnings.Kind.TEXT_CHANGED, id);
        }
        holders.put(id, new Holder(before.mention(), digest, true, before.elsewhere()));
        return id;
    }

    private String qualified(String id) {
        return run.ref().containerId() + ":" + id;
    }

    private static String digestOf(Post post) {
        return Text.sha256(Objects.requireNonNullElse(post.title(), "") + "\n" + post.text());
    }
}
