package dev.earshot.research.erasure;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.event.Consumption;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Learns of each erasure, from Kafka or from a replay. */
@Path("/")
@Singleton
public class ErasureEvents {
    private final Consumption consumption;
    private final Erasures erasures;
    private final Pool pool;

    ErasureEvents(Consumption consumption, Erasures erasures, Pool pool) {
        this.consumption = consumption;
        this.erasures = erasures;
        this.pool = pool;
    }

    @Incoming("erasures")
    public Uni<Void> consume(String record) {
        return consumption.of(record, Event.PersonErased.class, (erased, publishedAt) -> store(erased));
    }

    @POST
    @Path(Replayed.EVENTS)
    public Uni<Void> replay(String record) {
        return Consumption.readReplayed(record).data() instanceof Event.PersonErased erased
                ? store(erased)
                : Uni.createFrom().voidItem();
    }

    @POST
    @Path(Replayed.DEAD_LETTERS)
    public Uni<Void> replayDeadLetter(String record) {
        return replay(record);
    }

    @GET
    @Path(Replayed.PENDING_ERASURES)
    public Uni<Long> pending() {
        return erasures.countPending(pool);
    }

    private Uni<Void> store(Event.PersonErased erased) {
        return pool.withTransaction(transaction -> erasures.record(transaction, erased));
    }
}
