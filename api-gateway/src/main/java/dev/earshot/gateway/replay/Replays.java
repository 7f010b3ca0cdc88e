package dev.earshot.gateway.replay;

import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The queue of replays. They run one at a time, in the order in which they were asked for, on any copy of the gateway. */
@Singleton
class Replays {
    private static final Sql COLUMNS =
            Sql.of("id, topic, from_time, to_time, status, error, progress::text, created_at");

    private final Pool pool;
    private final Clock clock;
    private final String thisCopy = UUID.randomUUID().toString();

    Replays(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    Uni<Replay> start(Input body, Receipt<Replay> receipt) {
        String topic = body.get("topic").oneOf(ReplayTopic.names());
        Instant from = body.get("from").time();
        Instant to = body.get("to").optional(Input::time).orElse(null);
        if (to != null && to.isBefore(from)) {
            throw body.get("to").invalid("must not be before from");
        }
        Sql insert = Sql.of("""
                INSERT INTO replay (id, topic, from_time, to_time, status, created_at) VALUES (?, ?, ?, ?, 'working', ?)
                RETURNING ?""", Ids.next("rpl"), topic, from, to, clock.instant(), COLUMNS);
        return pool.withTransaction(transaction ->
                insert.one(transaction, Replays::read).call(replay -> receipt.write(transaction, replay)));
    }

    Uni<Replay> get(String id) {
        return Sql.of("SELECT ? FROM replay WHERE id = ?", COLUMNS, Ids.isWellFormed(id) ? id : "")
                .first(pool, Replays::read)
                .map(found -> found.orElseThrow(() -> ApiException.notFound("replay_not_found", "Replay not found")));
    }

    /** The replay whose turn it is, unless another copy is at it. Two copies at once would only repeat events. */
    Uni<Optional<Replay>> claim() {
        return Sql.of("""
                UPDATE replay
                SET progressed_at = CASE WHEN runner = ? THEN progressed_at ELSE now() END, runner = ?, touched_at = now()
                WHERE id = (SELECT id FROM replay WHERE status = 'working' ORDER BY created_at LIMIT 1)
                  AND status = 'working'
                  AND (runner IS NULL OR runner = ? OR touched_at < now() - interval '15 seconds')
                RETURNING ?""", thisCopy, thisCopy, thisCopy, COLUMNS).first(pool, Replays::read);
    }

    /** False when another copy has taken it over. */
    Uni<Boolean> save(Replay replay, Replay.Progress progress) {
        Sql json = Sql.json(progress);
        return change(
                replay,
                Sql.of(
                        "progressed_at = CASE WHEN progress = ? THEN progressed_at ELSE now() END, progress = ?",
                        json,
                        json),
                Sql.TRUE);
    }

    Uni<Boolean> complete(Replay replay) {
        return change(replay, Sql.of("status = 'completed'"), Sql.TRUE);
    }

    Uni<Boolean> failIfStuckFor(Replay replay, Duration patience, String error) {
        return change(
                replay,
                Sql.of("status = 'failed', error = ?", error),
                Sql.of("progressed_at <= now() - ?::bigint * interval '1 second'", patience.toSeconds()));
    }

    private Uni<Boolean> change(Replay replay, Sql assignments, Sql condition) {
        return Sql.of(
                        "UPDATE replay SET ?, touched_at = now() WHERE id = ? AND runner = ? AND ?",
                        assignments,
                        replay.id(),
                        thisCopy,
                        condition)
                .update(pool)
                .map(changed -> changed == 1);
    }

    private static Replay read(Row row) {
        return new Replay(
                row.getString("id"),
                ReplayTopic.named(row.getString("topic")),
                Columns.time(row, "from_time"),
                Columns.timeOrNull(row, "to_time"),
                Columns.choice(row, "status", RunStatus.class),
                row.getString("error"),
                row.getValue("progress") == null ? null : Columns.json(row, "progress", Replay.Progress.class),
                Columns.time(row, "created_at"));
    }
}
