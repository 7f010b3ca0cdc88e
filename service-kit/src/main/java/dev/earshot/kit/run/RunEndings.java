package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.RunState;
import dev.earshot.kit.outbox.Outbox;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;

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
        return results.takeWarnings(transaction, run)
                .chain(warnings -> table.end(transaction, run, ending, withWarnings(run.state(), warnings)))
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

    private static RunState withWarnings(RunState state, List<String> warnings) {
        Report report = state.report();
        for (String warning : warnings) {
            report = report.withWarning(warning);
        }
        return state.withReport(report);
    }
}
