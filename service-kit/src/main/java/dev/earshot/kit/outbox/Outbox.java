package dev.earshot.kit.outbox;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.kit.observe.Traces;
import dev.earshot.kit.sql.SessionSql;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Function;
import java.util.function.Supplier;

/** Events are written in the transaction that makes them true; {@link OutboxRelay} takes them to Kafka. */
@Singleton
public class Outbox {

    private final Pool pool;
    private final OutboxRelay relay;
    private final Clock clock;

    Outbox(Pool pool, OutboxRelay relay, Clock clock) {
        this.pool = pool;
        this.relay = relay;
        this.clock = clock;
    }

    /** A transaction whose events leave as soon as it commits. */
    public <T> Uni<T> transaction(Function<SqlConnection, Uni<T>> work) {
        return pool.withTransaction(work).invoke(relay::wake);
    }

    /** The same for work on entities. */
    public <T> Uni<T> entityTransaction(Supplier<Uni<T>> work) {
        return Panache.withTransaction(work).invoke(relay::wake);
    }

    public Uni<Void> append(SqlConnection transaction, Event event) {
        return inserting(event).run(transaction);
    }

    /** Within {@link #entityTransaction}. */
    public Uni<Void> appendWithEntities(Event event) {
        return SessionSql.update(inserting(event)).replaceWithVoid();
    }

    private Sql inserting(Event event) {
        String envelope = Envelope.of(event, clock.instant(), Traces.current()).toJson();
        return Sql.of(
                "INSERT INTO outbox (topic, key, envelope) VALUES (?, ?, ?)", event.topic(), event.key(), envelope);
    }
}
