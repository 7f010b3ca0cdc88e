package dev.earshot.kit.outbox;

import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.run.Ownership;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;

/** Events stay in the outbox for a day after they were sent, in case Kafka loses them before they are read. */
@Singleton
class SentEvents implements TopicRepair {
    private final Pool pool;
    private final String changesTopic;

    SentEvents(Pool pool, Ownership ownership) {
        this.pool = pool;
        this.changesTopic = ownership.owner().changesTopic();
    }

    /** Requests are not sent again: unfinished runs get new ones. */
    @Override
    public Uni<Void> repair(SqlConnection transaction, String topic) {
        return topic.equals(changesTopic)
                ? Sql.lock(transaction, "outbox")
                        .chain(() -> Sql.of("UPDATE outbox SET sent_at = NULL WHERE topic = ?", topic)
                                .run(transaction))
                : Uni.createFrom().voidItem();
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purge() {
        Sql step = Sql.of("""
                DELETE FROM outbox
                WHERE sent_at IS NOT NULL
                  AND position IN (SELECT position FROM outbox WHERE sent_at < now() - interval '1 day' LIMIT 5000)""");
        return Chores.run("Purging sent events", Steps.untilNone(() -> step.update(pool)));
    }
}
