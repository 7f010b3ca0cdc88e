package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.event.Event.RunUpdated;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.kit.Outage;
import dev.earshot.kit.event.Consumption;
import dev.earshot.kit.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.function.BiFunction;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Applies what workers say. An update's results and its checkpoint are stored together or not at all. */
@Singleton
public class RunUpdates {
    private static final Logger LOG = Logger.getLogger(RunUpdates.class);
    private static final int MAX_STALLED_ATTEMPTS = 5;

    /** A batch that always takes too long must not hold up the runs behind it. */
    private static final int MAX_TIMEOUTS = 5;

    private final RunTable table;
    private final ResultStore results;
    private final RunEndings endings;
    private final Outbox outbox;

    RunUpdates(RunTable table, ResultStore results, RunEndings endings, Outbox outbox) {
        this.table = table;
        this.results = results;
        this.endings = endings;
        this.outbox = outbox;
    }

    @Incoming("updates")
    public Uni<Void> consume(String record) {
        return Consumption.of(record, RunUpdated.class, this::applyOrFail);
    }

    private Uni<Void> applyOrFail(RunUpdated update, Instant madeAt) {
        var unstorable = Ending.failed("Some results could not be stored. The service's log has the cause.");
        return withRun(update.run(), (transaction, run) -> apply(transaction, run, update, madeAt))
                .onFailure(Outage::isTimeout)
                .retry()
                .atMost(MAX_TIMEOUTS - 1)
                .onFailure(Outage::isTimeout)
                .transform(timeout -> new IllegalStateException("Storing a batch timed out " + MAX_TIMEOUTS + " times"))
                .onFailure(failure -> !Outage.caused(failure))
                .call(() -> withRun(update.run(), (transaction, run) -> endings.end(transaction, run, unstorable)));
    }

    private Uni<Void> withRun(RunRef ref, BiFunction<SqlConnection, Run, Uni<Void>> work) {
        return outbox.transaction(transaction -> table.lock(transaction, ref)
                .chain(run -> run.isPresent()
                        ? work.apply(transaction, run.get())
                        : Uni.createFrom().voidItem()));
    }

    private Uni<Void> apply(SqlConnection transaction, Run run, RunUpdated update, Instant madeAt) {
        return switch (run.judge(update.attempt(), update.seq())) {
            case NEXT, REPEAT -> store(transaction, run, update, madeAt);
            case GAP -> requestAgain(transaction, run);
            case IGNORE -> Uni.createFrom().voidItem();
        };
    }

    private Uni<Void> store(SqlConnection transaction, Run run, RunUpdated update, Instant madeAt) {
        Ending ending = update.ending();
        // A repeated update does not take the run back to an earlier state, unless it is the last word.
        RunState state = update.seq() > run.seq() || ending != null ? update.state() : run.state();
        return results.store(transaction, run, update.results(), madeAt)
                .chain(stored -> table.advance(transaction, run, Math.max(run.seq(), update.seq()), state, stored))
                .chain(advanced ->
                        ending == null ? Uni.createFrom().voidItem() : endings.end(transaction, advanced, ending));
    }

    private Uni<Void> requestAgain(SqlConnection transaction, Run run) {
        int stalled = run.seq() == 0 ? run.stalledAttempts() + 1 : 0;
        if (stalled >= MAX_STALLED_ATTEMPTS) {
            return endings.end(transaction, run, Ending.failed(stalled + " attempts in a row made no progress."));
        }
        LOG.warnf("An update of run %s was lost; a new attempt resumes from the last checkpoint", run.id());
        return table.nextAttempt(transaction, run, stalled)
                .chain(next ->
                        outbox.append(transaction, new Event.RunRequested(next.ref(), next.attempt(), next.plan())));
    }
}
