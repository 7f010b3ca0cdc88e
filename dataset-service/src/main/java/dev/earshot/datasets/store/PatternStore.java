package dev.earshot.datasets.store;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.kit.Steps;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Writes patterns, none of which may name or quote an erased post. The transaction must hold the account's lock. */
final class PatternStore {
    private record Stored(String id, Themes themes) {}

    private PatternStore() {}

    /** A detection that starts over replaces what it found before. Its posts may have gone since it read them. */
    static Uni<Void> write(SqlConnection transaction, Scopes scopes, Run run, Themes themes, Instant madeAt) {
        return gone(transaction, scopes, themes.allPosts())
                .chain(gone -> Sql.of(
                                """
                INSERT INTO pattern (id, run_id, container_id, themes, created_at)
                VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET themes = excluded.themes, created_at = excluded.created_at
                WHERE excluded.created_at > pattern.created_at""",
                                ((PatternPlan) run.plan()).patternId(),
                                run.id(),
                                run.ref().containerId(),
                                Sql.json(themes.without(gone)),
                                madeAt)
                        .run(transaction));
    }

    static Uni<Void> leaveOut(SqlConnection transaction, String accountId, Set<PostRef> erased) {
        return Sql.of("""
                SELECT p.id, p.themes::text
                FROM pattern p JOIN scope ON scope.owner_id = p.container_id
                WHERE scope.account_id = ?
                  AND EXISTS (SELECT jsonb_path_query(p.themes, '$.items[*].posts[*]')
                              INTERSECT
                              SELECT jsonb_array_elements(?))""", accountId, Sql.json(erased))
                .list(transaction, row -> new Stored(row.getString("id"), Columns.json(row, "themes", Themes.class)))
                .chain(patterns -> Steps.each(
                        patterns,
                        pattern -> Sql.of(
                                        "UPDATE pattern SET themes = ? WHERE id = ?",
                                        Sql.json(pattern.themes().without(erased)),
                                        pattern.id())
                                .run(transaction)));
    }

    private static Uni<Set<PostRef>> gone(SqlConnection transaction, Scopes scopes, List<PostRef> posts) {
        return Sql.of("""
                SELECT source, id
                FROM jsonb_to_recordset(?) named (source text, id text)
                WHERE NOT EXISTS (SELECT FROM mention m
                                  WHERE m.account_key = ? AND m.source = named.source AND m.post_id = named.id
                                  OFFSET 0)""", Sql.json(posts), scopes.account())
                .list(transaction, row -> new PostRef(Columns.choice(row, "source", Source.class), row.getString("id")))
                .map(Set::copyOf);
    }
}
