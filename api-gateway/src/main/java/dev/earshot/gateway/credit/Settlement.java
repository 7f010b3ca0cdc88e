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

    Settlement(Ledger ledger) {
        this.ledger = ledger;
    }

    @Incoming("dataset-changes")
    @Incoming("audience-changes")
    public Uni<Void> consume(String record) {
        return Consumption.of(record, Event.RunEnded.class, (ended, publishedAt) -> ledger.settle(ended));
    }
}
