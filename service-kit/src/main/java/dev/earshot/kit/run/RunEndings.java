package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.run.Ending;
import dev.earshot.kit.outbox.Outbox;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;

/** The one way for a run to end. Its status is then final, and {@code RunEnded} says what it stored. */
@Singleton
public class RunEndings {
    private final RunTable table;
    private final ResultStore results;
    private final Outbox outbox;

    RunEndings(RunTable table, ResultStore results, Outbox outbox) {
        this.table = table;
        this.results = results;
        this.outbox = outbox;
    }

    /** The transaction must have locked the container. */
    public Uni<Void> endAllOf(SqlConnection transaction, String containerId, Ending ending) {
        return table.unfinishedOf(transaction, containerId)
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .call(run -> end(transaction, run, ending))
                .onItem()
                .ignoreAsUni();
    }

    Uni<Void> end(SqlConnection transaction, Run run, Ending ending) {
        if (run.status().hasEnded()) {
            return Uni.createFrom().voidItem();
        }
        return table.end(transaction, run, ending)
                .call(ended -> results.runEnded(transaction, ended))
                .map(ended -> new Event.RunEnded(
                        ended.ref(),
                        ended.plan().kind().wireName(),
                        ending,
                        ended.standing(),
                        ended.storedCount(),
                        ended.microCreditsUsed(),
                        ended.updatedAt()))
                .chain(event -> outbox.append(transaction, event));
    }
}
