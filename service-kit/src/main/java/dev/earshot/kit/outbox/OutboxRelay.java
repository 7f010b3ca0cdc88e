package dev.earshot.kit.outbox;

import dev.earshot.kit.Steps;
import dev.earshot.kit.event.Publisher;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Moves the outbox to Kafka, at least once and in order. A lock lets one copy of the service do it at a time. */
@Singleton
class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 100;

    private final Pool pool;
    private final Publisher publisher;
    private final Vertx vertx;
    private final AtomicBoolean wanted = new AtomicBoolean();
    private final AtomicBoolean relaying = new AtomicBoolean();

    private record Entry(long position, String topic, String key, String envelope) {}

    OutboxRelay(Pool pool, Publisher publisher, Vertx vertx) {
        this.pool = pool;
        this.publisher = publisher;
        this.vertx = vertx;
    }

    /** Called after each commit. The timer picks up what a crash or an outage left behind. */
    @Scheduled(every = "2s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void wake() {
        wanted.set(true);
        if (relaying.compareAndSet(false, true)) {
            // On a context of its own, since the request that woke the relay will not wait for it.
            VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext()).runOnContext(start -> relay());
        }
    }

    private void relay() {
        wanted.set(false);
        pool.withTransaction(this::relayBatch).subscribe().with(this::relayed, this::failed);
    }

    private void relayed(int count) {
        relaying.set(false);
        if (count == BATCH || wanted.get()) {
            wake();
        }
    }

    private void failed(Throwable failure) {
        relaying.set(false);
        LOG.warnf("Events stay in the outbox, and will be sent again shortly: %s", failure.toString());
    }

    private Uni<Integer> relayBatch(SqlConnection transaction) {
        return Sql.lock(transaction, "outbox")
                .chain(() -> oldest(transaction))
                .call(this::publishInOrder)
                .chain(entries -> markSent(transaction, entries));
    }

    private static Uni<List<Entry>> oldest(SqlConnection transaction) {
        return Sql.of(
                        "SELECT position, topic, key, envelope FROM outbox WHERE sent_at IS NULL ORDER BY position LIMIT ?",
                        BATCH)
                .list(
                        transaction,
                        row -> new Entry(row.getLong(0), row.getString(1), row.getString(2), row.getString(3)));
    }

    private Uni<Void> publishInOrder(List<Entry> entries) {
        return Steps.each(entries, entry -> publisher.publish(entry.topic(), entry.key(), entry.envelope()));
    }

    private static Uni<Integer> markSent(SqlConnection transaction, List<Entry> entries) {
        if (entries.isEmpty()) {
            return Uni.createFrom().item(0);
        }
        List<Long> positions = entries.stream().map(Entry::position).toList();
        return Sql.of("UPDATE outbox SET sent_at = clock_timestamp() WHERE position = ANY (?)", Sql.longs(positions))
                .update(transaction);
    }
}
