package dev.earshot.kit.outbox;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** Events are written in the transaction that makes them true; {@link OutboxRelay} takes them to Kafka. */
@Singleton
public class Outbox {
    private static final String INSERT = "INSERT INTO outbox (topic, key, envelope) VALUES (?, ?, ?)";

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
        return Sql.of(INSERT, event.topic(), event.key(), envelopeOf(event)).run(transaction);
    }

    public Uni<Void> append(Mutiny.Session session, Event event) {
        return session.createNativeQuery(INSERT)
                .setParameter(1, event.topic())
                .setParameter(2, event.key())
                .setParameter(3, envelopeOf(event))
                .executeUpdate()
                .replaceWithVoid();
    }

    private String envelopeOf(Event event) {
        return Envelope.of(event, clock.instant()).toJson();
    }
}
