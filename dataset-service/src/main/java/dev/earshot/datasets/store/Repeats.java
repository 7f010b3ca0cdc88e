package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Results;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a batch that comes again still has to add. Writing the rest once more would not be harmless: of two records
 * observed at the same time the later arrival wins, so it could undo an edit.
 */
record Repeats(SqlConnection transaction, Scopes scopes, Run run) {
    /** A post, or with an id one of its comments. */
    private record Name(
            Source source, String postId, @Nullable String id) {
        static Name of(PostRef post) {
            return new Name(post.source(), post.id(), null);
        }

        static Name of(Comment comment) {
            return new Name(comment.post().source(), comment.post().id(), comment.id());
        }

        static Name read(Row row) {
            return new Name(Columns.choice(row, "source", Source.class), row.getString("post_id"), row.getString("id"));
        }
    }

    Uni<Results> missingOf(Results results) {
        return stored(results)
                .map(stored -> new Results(
                        results.posts().stream()
                                .filter(each ->
                                        !stored.contains(Name.of(each.post().ref())))
                                .toList(),
                        results.comments().stream()
                                .filter(each -> !stored.contains(Name.of(each)))
                                .toList(),
                        List.of(),
                        results.analysed().stream()
                                .filter(each -> !stored.contains(Name.of(each.post())))
                                .toList(),
                        results.themes()));
    }

    /** A table's row may be stored under its dataset's id and its own: see {@link RowIds}. */
    private Uni<Set<Name>> stored(Results results) {
        List<Name> names = Stream.of(
                        results.posts().stream().map(each -> Name.of(each.post().ref())),
                        results.analysed().stream().map(each -> Name.of(each.post())),
                        results.comments().stream().map(Name::of))
                .flatMap(some -> some)
                .toList();
        Sql qualified = Sql.of("?::text || ':' || named.post_id", run.ref().containerId());
        Sql samePost = Sql.of(
                "account_key = ? AND source = named.source AND post_id IN (named.post_id, ?)",
                scopes.account(),
                qualified);
        Sql runKey = Sql.of("?::bigint", run.key());
        Sql erasedSince = Sql.of(
                "EXISTS (SELECT FROM erased WHERE account_key = ? AND digest IN (?, ?) OFFSET 0)",
                scopes.account(),
                Erased.markOf(runKey, Sql.of("named.post_id")),
                Erased.markOf(runKey, qualified));
        return Sql.of("""
                SELECT *
                FROM jsonb_to_recordset(?) named (source text, post_id text, id text)
                WHERE CASE WHEN named.id IS NULL
                           THEN EXISTS (SELECT FROM mention JOIN run_mention ON mention_key = mention.key
                                        WHERE ? AND run_key = ? OFFSET 0) OR ?
                           ELSE EXISTS (SELECT FROM comment WHERE ? AND id = named.id OFFSET 0) END""", Sql.json(names), samePost, runKey, erasedSince, samePost)
                .list(transaction, Name::read)
                .map(Set::copyOf);
    }
}
