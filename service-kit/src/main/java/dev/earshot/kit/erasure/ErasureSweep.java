package dev.earshot.kit.erasure;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.Chores;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Carries out erasures. One pass over an account's source serves all that were waiting when it began. */
@Singleton
class ErasureSweep {
    private static final Logger LOG = Logger.getLogger(ErasureSweep.class);

    /** So that a large account does not hold up the others. */
    private static final int AT_ONCE = 4;

    private final Pool pool;
    private final Set<String> underWay = ConcurrentHashMap.newKeySet();
    private final Eraser eraser;

    private record Waiting(String accountId, Source source, List<String> people, Instant latest) {
        static Waiting read(Row row) {
            return new Waiting(
                    row.getString("account_id"),
                    Columns.choice(row, "source", Source.class),
                    List.of(row.getArrayOfStrings("people")),
                    Columns.time(row, "latest"));
        }
    }

    ErasureSweep(Pool pool, Eraser eraser) {
        this.pool = pool;
        this.eraser = eraser;
    }

    @Scheduled(every = "2s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> sweepAll() {
        Uni<List<Waiting>> waiting = Sql.of("""
                SELECT account_id, source, array_agg(person) AS people, max(created_at) AS latest
                FROM erasure
                WHERE swept_at IS NULL
                GROUP BY account_id, source
                ORDER BY min(created_at)""").list(pool, Waiting::read);
        return Chores.run(
                "Erasing",
                waiting.onItem()
                        .transformToMulti(Multi.createFrom()::iterable)
                        .onItem()
                        .transformToUni(this::sweepInTurn)
                        .merge(AT_ONCE)
                        .onItem()
                        .ignoreAsUni());
    }

    private Uni<Void> sweepInTurn(Waiting waiting) {
        if (underWay.size() >= AT_ONCE || !underWay.add(waiting.accountId())) {
            return Uni.createFrom().voidItem();
        }
        Sql done = Sql.of(
                "UPDATE erasure SET swept_at = now() WHERE person = ANY (?) AND created_at <= ?",
                Sql.texts(waiting.people()),
                waiting.latest());
        return eraser.erase(waiting.accountId(), waiting.source())
                .chain(() -> done.run(pool))
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Erasing in account %s is put off: %s", waiting.accountId(), failure.toString()))
                .onFailure()
                .recoverWithNull()
                .eventually(() -> underWay.remove(waiting.accountId()));
    }
}
