package dev.earshot.kit.run;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.event.Consumption;
import dev.earshot.kit.outbox.Outbox;
import io.quarkus.arc.properties.UnlessBuildProperty;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where the gateway brings the records of a replay. */
@Path("/")
@UnlessBuildProperty(name = "earshot.owns-runs", stringValue = "false", enableIfMissing = true)
public class ReplayResource {
    private final RunUpdates updates;
    private final ChangeReplay changes;
    private final Erasures erasures;
    private final Outbox outbox;
    private final Pool pool;

    ReplayResource(RunUpdates updates, ChangeReplay changes, Erasures erasures, Outbox outbox, Pool pool) {
        this.updates = updates;
        this.changes = changes;
        this.erasures = erasures;
        this.outbox = outbox;
        this.pool = pool;
    }

    @POST
    @Path(Replayed.EVENTS)
    public Uni<Void> event(String record) {
        return apply(Consumption.readReplayed(record), /* neverApplied= */ false);
    }

    @POST
    @Path(Replayed.DEAD_LETTERS)
    public Uni<Void> deadLetter(String record) {
        return apply(Consumption.readReplayed(record), /* neverApplied= */ true);
    }

    @GET
    @Path(Replayed.PENDING_ERASURES)
    public Uni<Long> pendingErasures() {
        return erasures.countPending(pool);
    }

    private Uni<Void> apply(Envelope envelope, boolean neverApplied) {
        return envelope.data() instanceof Event.RunUpdated update
                ? updates.replay(update, envelope.occurredAt(), neverApplied)
                : outbox.transaction(transaction -> apply(transaction, envelope.data()));
    }

    private Uni<Void> apply(SqlConnection transaction, Event event) {
        if (event instanceof Event.ContainerChanged change) {
            return changes.apply(transaction, change);
        }
        if (event instanceof Event.RunAccepted accepted) {
            return changes.apply(transaction, accepted);
        }
        if (event instanceof Event.RunEnded ended) {
            return changes.apply(transaction, ended);
        }
        return event instanceof Event.PersonErased erased
                ? erasures.record(transaction, erased)
                : Uni.createFrom().voidItem();
    }
}
