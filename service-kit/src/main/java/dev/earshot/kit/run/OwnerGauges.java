package dev.earshot.kit.run;

import dev.earshot.kit.Chores;
import dev.earshot.kit.observe.Gauges;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;

/** What an operator watches in a service that owns runs. Every copy reports the same figures. */
@Singleton
class OwnerGauges {
    private final Pool pool;
    private final Gauges gauges;
    private final Clock clock;

    OwnerGauges(Pool pool, Gauges gauges, Clock clock) {
        this.clock = clock;
        this.pool = pool;
        this.gauges = gauges;
    }

    @Scheduled(
            every = Gauges.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> measure() {
        Uni<Void> all = backlog("earshot.runs.unfinished", Sql.of("run WHERE ended_at IS NULL"))
                .chain(() -> backlog("earshot.outbox.unsent", Sql.of("outbox WHERE sent_at IS NULL")))
                .chain(() -> backlog("earshot.erasures.pending", Sql.of("erasure WHERE swept_at IS NULL")))
                .invoke(() -> gauges.set(
                        "earshot.database.seen.timestamp.seconds",
                        clock.instant().getEpochSecond()));
        return Chores.run("Measuring", all);
    }

    private Uni<Void> backlog(String name, Sql rows) {
        return Sql.of("SELECT count(*), coalesce(extract(epoch FROM now() - min(created_at)), 0)::bigint FROM ?", rows)
                .one(pool, row -> row)
                .invoke(row -> gauges.set(name, row.getLong(0)))
                .invoke(row -> gauges.set(name + ".oldest.seconds", row.getLong(1)))
                .replaceWithVoid();
    }
}
