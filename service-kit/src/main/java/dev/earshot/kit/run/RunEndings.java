package dev.earshot.kit.run;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.RunState;
import dev.earshot.kit.Steps;
import dev.earshot.kit.observe.LogIds;
import dev.earshot.kit.outbox.Outbox;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jboss.logging.Logger;

/** The one way for a run to end. Its status is then final, and {@code RunEnded} says what it stored. */
@Singleton
public class RunEndings {
    private static final Logger LOG = Logger.getLogger(RunEndings.class);

    private final RunTable table;
    private final ResultStore results;
    private final Outbox outbox;
    private final MeterRegistry meters;

    RunEndings(RunTable table, ResultStore results, Outbox outbox, MeterRegistry meters) {
        this.meters = meters;
        this.table = table;
        this.results = results;
        this.outbox = outbox;
    }

    /** The transaction must have locked the container. */
    public Uni<Void> endAllOf(SqlConnection transaction, String containerId, Ending ending) {
        return table.unfinishedOf(transaction, containerId)
                .chain(runs -> Steps.each(runs, run -> end(transaction, run, ending)));
    }

    Uni<Void> end(SqlConnection transaction, Run run, Ending ending) {
        if (run.status().hasEnded()) {
            return Uni.createFrom().voidItem();
        }
        return results.takeWarnings(transaction, run)
                .chain(warnings -> table.end(transaction, run, ending, finalState(run.state(), warnings)))
                .call(ended -> results.runEnded(transaction, ended))
                .call(ended -> outbox.append(transaction, ended.ended().orElseThrow()))
                .invoke(this::count)
                .replaceWithVoid();
    }

    private void count(Run run) {
        String status = run.cancelled() ? "cancelled" : run.status().wireName();
        LogIds.enterRun(run.id());
        LOG.infof("Run %s has ended as %s, with %d stored", run.id(), status, run.storedCount());
        meters.counter("earshot.runs.ended", "kind", run.plan().kind().wireName(), "status", status)
                .increment();
        for (Report.SourceReport source : run.state().report().sources()) {
            Tags tags = Tags.of("source", source.source().wireName())
                    .and("provider", Objects.requireNonNullElse(source.provider(), "none"))
                    .and("outcome", source.outcome().wireName());
            meters.counter("earshot.source.outcomes", tags).increment();
        }
    }

    /** The checkpoint goes, since it may name people. */
    private static RunState finalState(RunState state, List<String> warnings) {
        Report report = state.report();
        for (String warning : warnings) {
            report = report.withWarning(warning);
        }
        return state.withReport(report).withCheckpoint(null);
    }
}
