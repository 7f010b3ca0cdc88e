package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.event.Event.ContainerChanged;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;

/**
 * Brings back containers and runs from the owner's own events, after a restore. What is there already stays as it is, and
 * nothing is announced again.
 */
@Singleton
class ChangeReplay {
    private final RunTable table;
    private final ResultStore results;
    private final RunEndings endings;
    private final Ownership ownership;

    ChangeReplay(RunTable table, ResultStore results, RunEndings endings, Ownership ownership) {
        this.table = table;
        this.results = results;
        this.endings = endings;
        this.ownership = ownership;
    }

    Uni<Void> apply(SqlConnection transaction, ContainerChanged change) {
        Instant at = change.changedAt();
        Sql ensure = Sql.of("""
                INSERT INTO container (id, account_id, name, created_at, updated_at, named_at) VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT DO NOTHING""", change.containerId(), change.accountId(), change.name(), at, at, at);
        Sql live = Sql.of("id = ? AND account_id = ? AND deleted_at IS NULL", change.containerId(), change.accountId());
        return switch (change.change()) {
            case CREATED -> ensure.run(transaction);
            case RENAMED -> Sql.of("""
                    UPDATE container SET name = ?, named_at = ?, updated_at = greatest(updated_at, ?)
                    WHERE ? AND named_at < ?""", change.name(), at, at, live, at).run(transaction);
            case DELETED ->
                ensure.run(transaction)
                        .chain(() -> Sql.of("UPDATE container SET deleted_at = ? WHERE ?", at, live)
                                .run(transaction))
                        .chain(() -> endings.endAllOf(transaction, change.containerId(), ownership.endingByDeletion()));
        };
    }

    /** If its end never follows, the watchdog has the run go on. */
    Uni<Void> apply(SqlConnection transaction, Event.RunAccepted accepted) {
        RunRef run = accepted.run();
        return table.lockContainer(transaction, run)
                .chain(live -> live
                        ? table.insertUnlessKnown(transaction, run, accepted.plan(), accepted.createdAt())
                        : Uni.createFrom().voidItem());
    }

    Uni<Void> apply(SqlConnection transaction, Event.RunEnded ended) {
        return table.withLocked(
                transaction,
                ended.run(),
                run -> run.status().hasEnded()
                        ? Uni.createFrom().voidItem()
                        : table.endAs(transaction, run, ended)
                                .chain(restored -> results.runEnded(transaction, restored)));
    }
}
