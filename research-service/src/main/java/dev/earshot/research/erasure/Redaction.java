package dev.earshot.research.erasure;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.Steps;
import dev.earshot.kit.erasure.Eraser;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.sql.Sql;
import dev.earshot.research.evidence.Trace;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes erased people out of previews, and removes the passages of answers that cite or name them. */
@Singleton
class Redaction implements Eraser {
    private static final int STEP = 5000;

    private final Pool pool;
    private final Erasures erasures;

    private record Traced(String messageId, Trace trace) {}

    Redaction(Pool pool, Erasures erasures) {
        this.pool = pool;
        this.erasures = erasures;
    }

    @Override
    public Uni<Void> erase(String accountId, Source source) {
        return Steps.throughPages(
                "",
                last -> handlesAfter(accountId, source, last)
                        .call(handles -> erasures.among(pool, accountId, handles, handle -> Person.of(source, handle))
                                .chain(erased ->
                                        Steps.each(erased, handle -> remove(accountId, new Person(source, handle)))))
                        .map(handles -> handles.stream().reduce((first, later) -> later)));
    }

    private Uni<List<String>> handlesAfter(String accountId, Source source, String last) {
        Sql onwards = Sql.of("account_id = ? AND source = ? AND handle > ?", accountId, source, last);
        return Sql.of(
                        "SELECT handle FROM trace WHERE ? UNION SELECT handle FROM preview_post WHERE ? ORDER BY handle LIMIT ?",
                        onwards,
                        onwards,
                        STEP)
                .list(pool, row -> row.getString(0));
    }

    private Uni<Void> remove(String accountId, Person person) {
        Sql theirs =
                Sql.of("account_id = ? AND source = ? AND handle = ?", accountId, person.source(), person.handle());
        Sql traces = Sql.of(
                "WITH removed AS (DELETE FROM trace WHERE ? RETURNING message_id, post_id) SELECT * FROM removed ORDER BY message_id",
                theirs);
        return pool.withTransaction(transaction -> Sql.of("DELETE FROM preview_post WHERE ?", theirs)
                .run(transaction)
                .chain(() -> traces.list(
                        transaction, row -> new Traced(row.getString(0), new Trace(person, row.getString(1)))))
                .chain(all -> Steps.each(all, traced -> redact(transaction, traced))));
    }

    private static Uni<Void> redact(SqlConnection transaction, Traced traced) {
        return Sql.of("SELECT text FROM message WHERE id = ? FOR UPDATE", traced.messageId())
                .list(transaction, row -> Trace.removed(row.getString(0), List.of(traced.trace())))
                .chain(texts -> Steps.each(
                        texts,
                        text -> Sql.of("UPDATE message SET text = ? WHERE id = ?", text, traced.messageId())
                                .run(transaction)));
    }
}
