package dev.earshot.audiences.profile;

import dev.earshot.contracts.event.Event;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.event.Consumption;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Learns of each erasure from dataset-service, which takes the requests. */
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
        return consumption.of(
                record,
                Event.PersonErased.class,
                (erased, publishedAt) -> pool.withTransaction(transaction -> erasures.record(transaction, erased)));
    }
}
