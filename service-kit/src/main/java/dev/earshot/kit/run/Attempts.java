package dev.earshot.kit.run;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.Steps;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.outbox.TopicRepair;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Replaces an attempt that was lost. Whatever its job still sends is then ignored. */
@Singleton
class Attempts implements TopicRepair {
    private static final Logger LOG = Logger.getLogger(Attempts.class);
    private static final int MAX_STALLED = 5;

    private final RunTable table;
    private final RunEndings endings;
    private final Outbox outbox;
    private final MeterRegistry meters;
    private final String updatesTopic;
    private final CatchingUp catchingUp;

    enum Loss implements WireEnum {
        GAP("some of its results were lost on their way"),
        CRASH("its worker stopped"),
        NO_JOB("no worker received it"),
        SILENCE("no worker was heard from"),
        TOPIC("Kafka lost its data");

        private final String cause;

        Loss(String cause) {
            this.cause = cause;
        }
    }

    Attempts(
            RunTable table,
            RunEndings endings,
            Outbox outbox,
            MeterRegistry meters,
            Ownership ownership,
            CatchingUp catchingUp) {
        this.table = table;
        this.endings = endings;
        this.outbox = outbox;
        this.meters = meters;
        this.updatesTopic = ownership.owner().updatesTopic();
        this.catchingUp = catchingUp;
    }

    /** Does nothing if the run has moved on meanwhile. */
    Uni<Void> replace(RunRef ref, int attempt, Loss loss) {
        return outbox.transaction(transaction -> replace(transaction, ref, attempt, loss));
    }

    /** The transaction must have locked the run. */
    Uni<Void> replace(SqlConnection transaction, Run run, Loss loss) {
        meters.counter("earshot.attempts.lost", "cause", loss.wireName()).increment();
        if (run.stalledAttempts() >= MAX_STALLED) {
            String error = "%d attempts in a row made no progress. The last ended because %s.";
            return endings.end(transaction, run, Ending.failed(error.formatted(MAX_STALLED, loss.cause)));
        }
        LOG.warnf("Run %s gets attempt %d, from its last checkpoint, as %s", run.id(), run.attempt() + 1, loss.cause);
        return table.nextAttempt(transaction, run)
                .chain(next ->
                        outbox.append(transaction, new Event.RunRequested(next.ref(), next.attempt(), next.plan())));
    }

    /** Jobs would otherwise wait minutes for their lost updates to be applied. */
    @Override
    public Uni<Void> repair(SqlConnection transaction, String topic) {
        if (catchingUp.isOn() || !topic.equals(updatesTopic)) {
            return Uni.createFrom().voidItem();
        }
        return table.allUnfinished(transaction)
                .chain(runs -> Steps.each(runs, run -> replace(transaction, run.run(), run.number(), Loss.TOPIC)));
    }

    private Uni<Void> replace(SqlConnection transaction, RunRef ref, int attempt, Loss loss) {
        return table.withLocked(
                transaction,
                ref,
                run -> run.status().hasEnded() || run.attempt() != attempt
                        ? Uni.createFrom().voidItem()
                        : replace(transaction, run, loss));
    }
}
