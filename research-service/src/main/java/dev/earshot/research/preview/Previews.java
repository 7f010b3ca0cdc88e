package dev.earshot.research.preview;

import dev.earshot.contracts.internal.Glimpse;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.run.Report;
import dev.earshot.kit.Ids;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stores previews. They belong to the account, as its datasets do. */
@Singleton
public class Previews {
    private static final int KEPT_TEXT = 20_000;

    private final Pool pool;
    private final Erasures erasures;
    private final Clock clock;

    Previews(Pool pool, Erasures erasures, Clock clock) {
        this.pool = pool;
        this.erasures = erasures;
        this.clock = clock;
    }

    public Uni<Void> save(String accountId, String id, String query, Glimpse glimpse) {
        Sql preview = Sql.of(
                "INSERT INTO preview (id, account_id, query, sources, created_at) VALUES (?, ?, ?, ?, ?)",
                id,
                accountId,
                query,
                Sql.json(glimpse.sources()),
                clock.instant());
        return pool.withTransaction(transaction -> preview.run(transaction)
                .chain(() -> erasures.among(transaction, accountId, glimpse.posts(), Previews::authorOf))
                .map(erased -> glimpse.posts().stream()
                        .filter(post -> !erased.contains(post))
                        .toList())
                .chain(posts -> Steps.each(
                        posts,
                        post -> insert(accountId, id, posts.indexOf(post), post).run(transaction))));
    }

    public Uni<Preview> get(String accountId, String id) {
        return Sql.of("""
                SELECT id, query, sources::text, created_at,
                       (SELECT coalesce(json_agg(post ORDER BY position), '[]')::text FROM preview_post WHERE preview_id = id) AS posts
                FROM preview
                WHERE account_id = ? AND id = ?""", accountId, Ids.forPath(id))
                .first(pool, Previews::preview)
                .map(found -> found.orElseThrow(Previews::notFound));
    }

    Uni<Void> delete(String accountId, String id) {
        return Sql.of("DELETE FROM preview WHERE account_id = ? AND id = ? RETURNING id", accountId, Ids.forPath(id))
                .first(pool, row -> row.getString(0))
                .map(deleted -> deleted.orElseThrow(Previews::notFound))
                .replaceWithVoid();
    }

    public Uni<List<Post>> postsAmong(String accountId, Set<PostRef> wanted) {
        return Sql.of("""
                SELECT DISTINCT ON (p.source, post_id) post::text
                FROM jsonb_to_recordset(?) wanted (source text, id text)
                JOIN preview_post p ON account_id = ? AND p.source = wanted.source AND post_id = wanted.id
                ORDER BY p.source, post_id, preview_id DESC""", Sql.json(wanted), accountId).list(pool, row -> Columns.json(row, "post", Post.class));
    }

    private static Sql insert(String accountId, String previewId, int position, Post post) {
        Post kept = post.shortened(KEPT_TEXT).withoutMedia();
        return Sql.of(
                "INSERT INTO preview_post (preview_id, position, account_id, source, post_id, handle, post) VALUES (?, ?, ?, ?, ?, ?, ?)",
                previewId,
                position,
                accountId,
                post.source(),
                post.id(),
                authorOf(post).map(Person::handle).orElse(null),
                Sql.json(kept));
    }

    private static Optional<Person> authorOf(Post post) {
        return Person.of(post.source(), post.author().username());
    }

    private static Preview preview(Row row) {
        return new Preview(
                row.getString("id"),
                row.getString("query"),
                Columns.list(row, "sources", Report.SourceReport[].class),
                Columns.list(row, "posts", Post[].class),
                Columns.time(row, "created_at"));
    }

    private static ApiException notFound() {
        return ApiException.notFound("research_preview_not_found", "Research preview not found");
    }
}
