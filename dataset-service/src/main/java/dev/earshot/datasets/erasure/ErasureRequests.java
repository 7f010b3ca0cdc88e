package dev.earshot.datasets.erasure;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.event.Topics;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.outbox.TopicRepair;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Records erasures, and tells every other service that stores people. */
@Singleton
class ErasureRequests implements TopicRepair {
    private final Erasures erasures;
    private final Outbox outbox;
    private final Clock clock;

    ErasureRequests(Erasures erasures, Outbox outbox, Clock clock) {
        this.erasures = erasures;
        this.outbox = outbox;
        this.clock = clock;
    }

    Uni<Event.PersonErased> accept(Caller caller, Input body, Receipt<Event.PersonErased> receipt) {
        Event.PersonErased erased = erasures.eventFor(caller.accountId(), personIn(body), clock.instant());
        return outbox.transaction(transaction -> erasures.record(transaction, erased)
                .chain(() -> receipt.write(transaction, erased))
                .chain(() -> outbox.append(transaction, erased))
                .replaceWith(erased));
    }

    /** The topic must hold every erasure, for a restore from an older backup. */
    @Override
    public Uni<Void> repair(SqlConnection transaction, String topic) {
        return topic.equals(Topics.ERASURES)
                ? erasures.all(transaction).chain(all -> Steps.each(all, erased -> outbox.append(transaction, erased)))
                : Uni.createFrom().voidItem();
    }

    private static Person personIn(Input body) {
        Source source = body.get("source").choice(Source.class);
        Input username = body.get("username");
        var person = new Person(source, username.text(1, PostRef.MAX_ID_LENGTH));
        if (person.handle().isEmpty() || person.handle().matches("https?://.*")) {
            throw username.invalid("must be a handle, such as ann, @ann or u/ann");
        }
        return person;
    }
}
