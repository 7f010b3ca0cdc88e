package dev.earshot.kit.run;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The SQL of the run lifecycle. A transaction that changes a run locks its container first, so changes to one container
 * never interleave and cannot deadlock.
 */
@Singleton
class RunTable {
    private static final Sql COLUMNS = Sql.of("""
            id, key, account_id, container_id, status, plan::text, state::text, error,
            attempt, seq, stalled_attempts, stored_count, created_at, updated_at""");

    private final RunOwner owner;
    private final Clock clock;

    /** Unfinished runs of an account, and of one of its containers. */
    record Unfinished(long inAccount, long inContainer) {}

    RunTable(Ownership ownership, Clock clock) {
        this.owner = ownership.owner();
        this.clock = clock;
    }

    /** False when the container is deleted. */
    Uni<Boolean> lockContainer(SqlConnection transaction, RunRef run) {
        return Sql.of(
                        "SELECT 1 FROM container WHERE id = ? AND deleted_at IS NULL FOR NO KEY UPDATE",
                        run.containerId())
                .list(transaction, row -> row.getInteger(0))
                .map(rows -> !rows.isEmpty());
    }

    Uni<Optional<Run>> lock(SqlConnection transaction, RunRef run) {
        return lockContainer(transaction, run).chain(() -> find(transaction, run.accountId(), run.runId()));
    }

    Uni<Optional<Run>> find(SqlClient client, String accountId, String runId) {
        return Sql.of("SELECT ? FROM run WHERE id = ? AND account_id = ?", COLUMNS, runId, accountId)
                .first(client, this::read);
    }

    Uni<Boolean> hasEnded(SqlClient client, String runId) {
        return Sql.of("SELECT ended_at IS NOT NULL FROM run WHERE id = ?", runId)
                .one(client, row -> row.getBoolean(0));
    }

    /** Pattern detections have routes of their own, and are not among a dataset's runs. */
    Uni<List<Run>> fetch(SqlClient client, String containerId, CreationOrder order) {
        return Sql.of(
                        "SELECT ? FROM run WHERE container_id = ? AND plan ->> 'kind' <> ? AND ?",
                        COLUMNS,
                        containerId,
                        RunKind.PATTERN_DETECTION,
                        order.tail())
                .list(client, this::read);
    }

    Uni<List<Run>> unfinishedOf(SqlClient client, String containerId) {
        return Sql.of("SELECT ? FROM run WHERE container_id = ? AND ended_at IS NULL", COLUMNS, containerId)
                .list(client, this::read);
    }

    Uni<Unfinished> countUnfinished(SqlClient client, RunRef run) {
        return Sql.of("""
                SELECT count(*), count(*) FILTER (WHERE container_id = ?)
                FROM run
                WHERE account_id = ? AND ended_at IS NULL""", run.containerId(), run.accountId())
                .one(client, row -> new Unfinished(row.getLong(0), row.getLong(1)));
    }

    Uni<Run> insert(SqlConnection transaction, RunRef run, RunPlan plan) {
        Instant now = clock.instant();
        RunState state = RunState.initial(plan.plannedWork());
        return Sql.of(
                        """
                INSERT INTO run (id, account_id, container_id, status, plan, state, created_at, updated_at)
                VALUES (?, ?, ?, 'pending', ?, ?, ?, ?)
                RETURNING ?""",
                        run.runId(),
                        run.accountId(),
                        run.containerId(),
                        Sql.json(plan),
                        Sql.json(state),
                        now,
                        now,
                        COLUMNS)
                .one(transaction, this::read);
    }

    Uni<Run> advance(SqlConnection transaction, Run run, long seq, RunState state, long newlyStored) {
        return change(
                transaction,
                run,
                Sql.of(
                        "status = 'working', seq = ?, stalled_attempts = 0, state = ?, stored_count = stored_count + ?",
                        seq,
                        Sql.json(state),
                        newlyStored),
                clock.instant());
    }

    Uni<Run> nextAttempt(SqlConnection transaction, Run run, int stalledAttempts) {
        return change(
                transaction,
                run,
                Sql.of("attempt = attempt + 1, seq = 0, stalled_attempts = ?", stalledAttempts),
                clock.instant());
    }

    /** An ended run's {@code updated_at} is its {@code ended_at}. */
    Uni<Run> end(SqlConnection transaction, Run run, Ending ending, RunState state) {
        Instant now = clock.instant();
        return change(
                transaction,
                run,
                Sql.of(
                        "status = ?, error = ?, state = ?, ended_at = ?",
                        ending.status(),
                        ending.error(),
                        Sql.json(state),
                        now),
                now);
    }

    private Uni<Run> change(SqlConnection transaction, Run run, Sql assignments, Instant now) {
        return Sql.of("UPDATE run SET ?, updated_at = ? WHERE id = ? RETURNING ?", assignments, now, run.id(), COLUMNS)
                .one(transaction, this::read);
    }

    private Run read(Row row) {
        return new Run(
                new RunRef(owner, row.getString("account_id"), row.getString("container_id"), row.getString("id")),
                row.getLong("key"),
                Columns.choice(row, "status", RunStatus.class),
                Columns.json(row, "plan", RunPlan.class),
                Columns.json(row, "state", RunState.class),
                row.getString("error"),
                row.getInteger("attempt"),
                row.getLong("seq"),
                row.getInteger("stalled_attempts"),
                row.getLong("stored_count"),
                Columns.time(row, "created_at"),
                Columns.time(row, "updated_at"));
    }
}
