package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event.RunUpdated;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunState;
import dev.earshot.kit.Ids;
import dev.earshot.kit.Outage;
import dev.earshot.kit.Steps;
import dev.earshot.kit.event.Consumption;
import dev.earshot.kit.event.Received;
import dev.earshot.kit.observe.LogIds;
import dev.earshot.kit.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.Record;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Applies what workers say. An update's results and its checkpoint are stored together or not at all. */
@Singleton
public class RunUpdates {
    /** A batch that always takes too long must not hold up the runs behind it. */
    private static final int MAX_TIMEOUTS = 5;

    private static final Ending UNSTORABLE = Ending.failed(
            "Some results could not be stored. They are in a dead-letter topic, and the service's log has the cause.");

    private final RunTable table;
    private final ResultStore results;
    private final RunEndings endings;
    private final Attempts attempts;
    private final Outbox outbox;
    private final Consumption consumption;
    private final CatchingUp catchingUp;

    RunUpdates(
            RunTable table,
            ResultStore results,
            RunEndings endings,
            Attempts attempts,
            Outbox outbox,
            Consumption consumption,
            CatchingUp catchingUp) {
        this.table = table;
        this.results = results;
        this.endings = endings;
        this.attempts = attempts;
        this.outbox = outbox;
        this.consumption = consumption;
        this.catchingUp = catchingUp;
    }

    /** While a restored database catches up, updates are left to the replay, which brings them in order. */
    @Incoming("updates")
    public Uni<Void> consume(Record<String, Received> record) {
        if (catchingUp.isOn()) {
            return Uni.createFrom().voidItem();
        }
        return consumption
                .of(record.value(), RunUpdated.class, this::applyLive)
                .onFailure()
                .call(() -> Consumption.throughOutages(() -> fail(record.key())));
    }

    /**
     * While catching up, a container that was deleted later still takes its results, and is purged afterwards: they may be
     * the latest of posts that other datasets share.
     *
     * @param neverApplied whether it comes from the dead letters, whose results a failed run still takes
     */
    Uni<Void> replay(RunUpdated update, Instant madeAt, boolean neverApplied) {
        return outbox.transaction(transaction -> table.withLocked(
                transaction,
                update.run(),
                catchingUp.isOn() ? madeAt : null,
                run -> apply(transaction, run, update, madeAt, judgeReplayed(run, update, neverApplied))));
    }

    private static Position.Verdict judgeReplayed(Run run, RunUpdated update, boolean neverApplied) {
        boolean ended = run.status().hasEnded();
        return neverApplied && ended && !run.cancelled()
                ? Position.Verdict.REPEAT
                : run.position().judgeReplayed(update.attempt(), update.seq(), ended);
    }

    private static Position.Verdict judge(Run run, RunUpdated update) {
        return run.status().hasEnded()
                ? Position.Verdict.IGNORE
                : run.position().judge(update.attempt(), update.seq());
    }

    private Uni<Void> applyLive(RunUpdated update, Instant madeAt) {
        LogIds.enterRun(update.run().runId());
        return outbox.transaction(transaction -> table.withLocked(
                        transaction, update.run(), run -> apply(transaction, run, update, madeAt, judge(run, update))))
                .onFailure(Outage::isTimeout)
                .retry()
                .atMost(MAX_TIMEOUTS - 1)
                .onFailure(Outage::isTimeout)
                .transform(
                        timeout -> new IllegalStateException("Storing a batch timed out " + MAX_TIMEOUTS + " times"));
    }

    /** The record's key is all that is sure to be readable. */
    private Uni<Void> fail(@Nullable String runId) {
        if (runId == null || !Ids.isWellFormed(runId)) {
            return Uni.createFrom().voidItem();
        }
        return outbox.transaction(transaction -> table.refOf(transaction, runId)
                .chain(found -> Steps.each(
                        found,
                        ref -> table.withLocked(transaction, ref, run -> endings.end(transaction, run, UNSTORABLE)))));
    }

    private Uni<Void> apply(
            SqlConnection transaction, Run run, RunUpdated update, Instant madeAt, Position.Verdict verdict) {
        return switch (verdict) {
            case NEXT ->
                results.store(transaction, run, update.results(), madeAt)
                        .chain(stored -> advance(transaction, run, update, stored, true));
            case REPEAT ->
                results.missingOf(transaction, run, update.results())
                        .chain(missing -> results.store(transaction, run, missing, madeAt))
                        .chain(stored -> advance(transaction, run, update, stored, false));
            case GAP -> attempts.replace(transaction, run, Attempts.Loss.GAP);
            case IGNORE -> Uni.createFrom().voidItem();
        };
    }

    private Uni<Void> advance(SqlConnection transaction, Run run, RunUpdated update, long stored, boolean isNext) {
        Position position = isNext ? run.position().at(update.attempt(), update.seq()) : run.position();
        if (run.status().hasEnded()) {
            // Its count and its report are final.
            return results.takeWarnings(transaction, run).chain(() -> table.moveTo(transaction, run, position));
        }
        Ending ending = update.attempt() == position.attempt() ? update.ending() : null;
        if (!isNext && stored == 0 && ending == null) {
            return Uni.createFrom().voidItem();
        }
        // A repeated update does not take the run back to an earlier state, unless it is the last word.
        RunState state = isNext || ending != null ? update.state() : run.state();
        return table.advance(transaction, run, position, state, stored)
                .chain(advanced ->
                        ending == null ? Uni.createFrom().voidItem() : endings.end(transaction, advanced, ending));
    }
}
