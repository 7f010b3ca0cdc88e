package dev.earshot.kit.idempotency;

import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The SQL of idempotency. A row is first a request's claim to go ahead, and then its answer. */
@Singleton
class IdempotencyKeys {
    private static final Sql KEPT_FOR = Sql.of("interval '24 hours'");

    /** The request that made a claim may have died. If it is only slow, the first answer written still wins. */
    private static final Sql CLAIMED_FOR = Sql.of("interval '10 seconds'");

    private final Pool pool;

    record Answered(String fingerprint, String answer) {}

    IdempotencyKeys(Pool pool) {
        this.pool = pool;
    }

    /** False while the key has an answer, or another request's claim. */
    Uni<Boolean> claim(String id) {
        return Sql.of("""
                INSERT INTO idempotency_key AS k (id) VALUES (?)
                ON CONFLICT (id) DO UPDATE SET answer = NULL, created_at = now()
                WHERE k.created_at < now() - CASE WHEN k.answer IS NULL THEN ? ELSE ? END""", id, CLAIMED_FOR, KEPT_FOR).update(pool).map(written -> written == 1);
    }

    Uni<Void> renewClaim(String id) {
        return Sql.of("UPDATE idempotency_key SET created_at = now() WHERE id = ? AND answer IS NULL", id)
                .run(pool);
    }

    Uni<Void> dropClaim(String id) {
        return Sql.of("DELETE FROM idempotency_key WHERE id = ? AND answer IS NULL", id)
                .run(pool);
    }

    Uni<Optional<Answered>> find(String id) {
        return Sql.of("SELECT fingerprint, answer FROM idempotency_key WHERE id = ? AND answer IS NOT NULL", id)
                .first(pool, row -> new Answered(row.getString(0), row.getString(1)));
    }

    /** Changes no row if the key has an answer. */
    static Sql answering(String id, Answered answered) {
        return Sql.of("""
                INSERT INTO idempotency_key AS k (id, fingerprint, answer) VALUES (?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET fingerprint = excluded.fingerprint, answer = excluded.answer
                WHERE k.answer IS NULL""", id, answered.fingerprint(), answered.answer());
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purge() {
        Sql step = Sql.of("""
                DELETE FROM idempotency_key
                WHERE created_at < now() - ?
                  AND id IN (SELECT id FROM idempotency_key WHERE created_at < now() - ? LIMIT 5000)""", KEPT_FOR, KEPT_FOR);
        return Chores.run("Purging idempotency keys", Steps.untilNone(() -> step.update(pool)));
    }
}
