package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.JobCensus;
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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of the run lifecycle. A transaction that changes a run locks its container first, so changes to one container
 * never interleave and cannot deadlock.
 */
@Singleton
class RunTable {
    private static final Sql COLUMNS = Sql.of("""
            id, key, account_id, container_id, status, plan::text, state::text, error, cancelled,
            jsonb_build_object('attempt', attempt, 'seq', seq, 'last_seqs', last_seqs)::text AS position,
            stalled_attempts, stored_count, created_at, updated_at""");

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
        return lockContainer(transaction, run, null);
    }

    private static Uni<Boolean> lockContainer(SqlConnection transaction, RunRef run, @Nullable Instant liveAt) {
        return Sql.of(
                        "SELECT 1 FROM container WHERE id = ? AND (deleted_at IS NULL OR deleted_at > ?) FOR NO KEY UPDATE",
                        run.containerId(),
                        liveAt)
                .list(transaction, row -> row.getInteger(0))
                .map(rows -> !rows.isEmpty());
    }

    /** Does nothing for a run that is unknown, or whose container is deleted. */
    Uni<Void> withLocked(SqlConnection transaction, RunRef ref, Function<Run, Uni<Void>> work) {
        return withLocked(transaction, ref, null, work);
    }

    /** @param liveAt if given, a deletion after this time does not count */
    Uni<Void> withLocked(
            SqlConnection transaction, RunRef ref, @Nullable Instant liveAt, Function<Run, Uni<Void>> work) {
        return lockContainer(transaction, ref, liveAt)
                .chain(live -> live
                        ? find(transaction, ref.accountId(), ref.runId())
                        : Uni.createFrom().item(Optional.<Run>empty()))
                .chain(run -> run.map(work).orElse(Uni.createFrom().voidItem()));
    }

    /** The run with this id, if there is one. */
    Uni<List<RunRef>> refOf(SqlClient client, String runId) {
        return Sql.of("SELECT id, account_id, container_id FROM run WHERE id = ?", runId)
                .list(client, row -> refIn(row, owner));
    }

    /** In the order in which containers are locked. */
    Uni<List<JobCensus.Attempt>> allUnfinished(SqlClient client) {
        return Sql.of(
                        "SELECT id, account_id, container_id, attempt FROM run WHERE ended_at IS NULL ORDER BY container_id")
                .list(client, row -> attemptIn(row, owner));
    }

    /** Needs no lock: it passes over a run that is being changed, which is a sign of life too. */
    static Uni<Void> heardOf(SqlClient client, List<String> runIds) {
        return Sql.of("""
                UPDATE run SET heard_at = now()
                WHERE id IN (SELECT id FROM run
                             WHERE id = ANY (?) AND ended_at IS NULL AND heard_at < now() - interval '10 seconds'
                             FOR NO KEY UPDATE SKIP LOCKED)""", Sql.texts(runIds)).run(client);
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
        return Sql.of("? RETURNING ?", inserting(run, plan, clock.instant()), COLUMNS)
                .one(transaction, this::read);
    }

    Uni<Void> insertUnlessKnown(SqlConnection transaction, RunRef run, RunPlan plan, Instant createdAt) {
        return Sql.of("? ON CONFLICT (id) DO NOTHING", inserting(run, plan, createdAt))
                .run(transaction);
    }

    /** Every attempt sends an update, so only one that stores something or moves the checkpoint counts as progress. */
    Uni<Run> advance(SqlConnection transaction, Run run, Position position, RunState state, long newlyStored) {
        boolean progressed = newlyStored > 0
                || !Objects.equals(state.checkpoint(), run.state().checkpoint());
        Sql assignments = Sql.of(
                "status = 'working', ?, stalled_attempts = ?, state = ?, stored_count = stored_count + ?",
                columnsOf(position),
                progressed ? 0 : run.stalledAttempts(),
                Sql.json(state),
                newlyStored);
        return change(transaction, run, assignments, clock.instant());
    }

    /** For an ended run, of which nothing else may change. */
    Uni<Void> moveTo(SqlConnection transaction, Run run, Position position) {
        return position.equals(run.position())
                ? Uni.createFrom().voidItem()
                : change(transaction, run, columnsOf(position), run.updatedAt()).replaceWithVoid();
    }

    Uni<Run> nextAttempt(SqlConnection transaction, Run run) {
        Position next = run.position().at(run.attempt() + 1, 0);
        return change(
                transaction,
                run,
                Sql.of("?, stalled_attempts = stalled_attempts + 1", columnsOf(next)),
                clock.instant());
    }

    Uni<Run> end(SqlConnection transaction, Run run, Ending ending, RunState state) {
        Instant now = clock.instant();
        return change(
                transaction,
                run,
                Sql.of(
                        "?, ?",
                        columnsOf(ending, state, now),
                        columnsOf(run.position().closed())),
                now);
    }

    /** Ends a restored run as it once ended. Its results are still to come. */
    Uni<Run> endAs(SqlConnection transaction, Run run, Event.RunEnded ended) {
        var position = new Position(run.attempt(), run.position().seq(), ended.lastSeqs());
        Sql assignments = Sql.of(
                "?, ?, stored_count = ?",
                columnsOf(ended.ending(), ended.last().state().withCheckpoint(null), ended.endedAt()),
                columnsOf(position),
                ended.storedCount());
        return change(transaction, run, assignments, ended.endedAt());
    }

    static JobCensus.Attempt attemptIn(Row row, RunOwner owner) {
        return new JobCensus.Attempt(refIn(row, owner), row.getInteger("attempt"));
    }

    private static RunRef refIn(Row row, RunOwner owner) {
        return new RunRef(owner, row.getString("account_id"), row.getString("container_id"), row.getString("id"));
    }

    private static Sql inserting(RunRef run, RunPlan plan, Instant createdAt) {
        return Sql.of(
                """
                INSERT INTO run (id, account_id, container_id, status, stalled_attempts, plan, state, created_at, updated_at)
                VALUES (?, ?, ?, 'pending', 1, ?, ?, ?, ?)""",
                run.runId(),
                run.accountId(),
                run.containerId(),
                Sql.json(plan),
                Sql.json(RunState.initial(plan.plannedWork())),
                createdAt,
                createdAt);
    }

    private static Sql columnsOf(Position position) {
        return Sql.of(
                "attempt = ?, seq = ?, last_seqs = ?",
                position.attempt(),
                position.seq(),
                Sql.json(position.lastSeqs()));
    }

    private static Sql columnsOf(Ending ending, RunState state, Instant at) {
        return Sql.of(
                "status = ?, error = ?, cancelled = ?, state = ?, ended_at = ?",
                ending.status(),
                ending.error(),
                ending.cancelled(),
                Sql.json(state),
                at);
    }

    private Uni<Run> change(SqlConnection transaction, Run run, Sql assignments, Instant now) {
        return Sql.of(
                        "UPDATE run SET ?, heard_at = now(), updated_at = ? WHERE id = ? RETURNING ?",
                        assignments,
                        now,
                        run.id(),
                        COLUMNS)
                .one(transaction, this::read);
    }

    private Run read(Row row) {
        RunStatus status = Columns.choice(row, "status", RunStatus.class);
        Position position = Columns.json(row, "position", Position.class);
        return new Run(
                refIn(row, owner),
                row.getLong("key"),
                status,
                Columns.json(row, "plan", RunPlan.class),
                Columns.json(row, "state", RunState.class),
                status.hasEnded() ? new Ending(row.getString("error"), row.getBoolean("cancelled")) : null,
                // A copy of an earlier release may have ended it during an upgrade.
                status.hasEnded() && position.lastSeqs().isEmpty() ? position.closed() : position,
                row.getInteger("stalled_attempts"),
                row.getLong("stored_count"),
                Columns.time(row, "created_at"),
                Columns.time(row, "updated_at"));
    }
}
