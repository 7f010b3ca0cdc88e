package dev.earshot.gateway.credit;

import dev.earshot.contracts.event.Event;
import dev.earshot.kit.event.Consumption;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Settles each run when its owner says that it has ended. */
@Singleton
public class Settlement {
    private final Ledger ledger;
    private final Reconciliation reconciliation;
    private final Consumption consumption;

    Settlement(Ledger ledger, Reconciliation reconciliation, Consumption consumption) {
        this.reconciliation = reconciliation;
        this.ledger = ledger;
        this.consumption = consumption;
    }

    @Incoming("dataset-changes")
    @Incoming("audience-changes")
    public Uni<Void> consume(String record) {
        return consumption.of(record, Event.RunEnded.class, (ended, publishedAt) -> ledger.settle(ended));
    }

    /** Charges only a run whose charge a restore has taken away. */
    public Uni<Void> replay(String record) {
        Event event = Consumption.readReplayed(record).data();
        if (event instanceof Event.RunAccepted accepted) {
            return reconciliation.holdAgain(accepted);
        }
        return event instanceof Event.RunEnded ended
                ? ledger.settle(ended)
                : Uni.createFrom().voidItem();
    }
}
