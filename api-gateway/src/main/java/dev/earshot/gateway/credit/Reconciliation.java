package dev.earshot.gateway.credit;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.internal.RunOutcome;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Asks the owners about the runs that hold credits. That frees a hold whose run was never saved, and settles a run whose
 * end Kafka has lost or cannot deliver.
 */
@Singleton
class Reconciliation {
    private static final Logger LOG = Logger.getLogger(Reconciliation.class);

    /** An owner saves a run moments after holding its credits, or not at all. */
    private static final Duration TIME_TO_SAVE = Duration.ofMinutes(5);

    private final Pool pool;
    private final Peers peers;
    private final Ledger ledger;
    private final Clock clock;

    private record Held(String accountId, String runId, String owner, Instant createdAt) {
        static Held read(Row row) {
            return new Held(
                    row.getString("account_id"),
                    row.getString("run_id"),
                    row.getString("owner"),
                    Columns.time(row, "created_at"));
        }
    }

    Reconciliation(Pool pool, Peers peers, Ledger ledger, Clock clock) {
        this.pool = pool;
        this.peers = peers;
        this.ledger = ledger;
        this.clock = clock;
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> reconcile() {
        Uni<List<Held>> due = Sql.of("""
                UPDATE hold SET checked_at = now()
                WHERE run_id IN (SELECT run_id FROM hold
                                 WHERE checked_at < now() - interval '1 minute'
                                 ORDER BY checked_at
                                 LIMIT 200
                                 FOR UPDATE SKIP LOCKED)
                RETURNING *""").list(pool, Held::read);
        return Chores.run("Checking held credits", due.chain(holds -> Steps.each(holds, this::check)));
    }

    /** A run that a replay brings back unfinished goes on, and must hold its credits as it did. */
    Uni<Void> holdAgain(Event.RunAccepted accepted) {
        RunRef run = accepted.run();
        var hold = new Hold(run.runId(), run.owner(), accepted.plan().maxMicroCredits());
        if (hold.microCredits() == 0) {
            return Uni.createFrom().voidItem();
        }
        return peers.owner(run.owner())
                .get(run.accountId(), RunOutcome.path(run.runId()), RunOutcome.class)
                .chain(outcome -> outcome.ended() == null
                        ? ledger.holdWhateverTheBalance(run.accountId(), hold)
                        : Uni.createFrom().voidItem())
                .onFailure(Reconciliation::isUnknownRun)
                .recoverWithNull();
    }

    /** Not just any 404: an owner of an earlier release does not have the route. */
    private static boolean isUnknownRun(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.code().endsWith("_run_not_found");
    }

    /** A turn has no owner to ask. An owner that this release does not know is left to a copy of the later one. */
    private Uni<Void> check(Held hold) {
        return hold.owner().equals(Ledger.TURN)
                ? releaseIfOld(hold)
                : WireEnum.find(RunOwner.class, hold.owner())
                        .map(owner -> askAbout(hold, owner))
                        .orElse(Uni.createFrom().voidItem());
    }

    private Uni<Void> askAbout(Held hold, RunOwner owner) {
        return peers.owner(owner)
                .get(hold.accountId(), RunOutcome.path(hold.runId()), RunOutcome.class)
                .chain(outcome -> Optional.ofNullable(outcome.ended())
                        .map(ledger::settle)
                        .orElse(Uni.createFrom().voidItem()))
                .onFailure(ApiException.class)
                .recoverWithUni(refusal -> isUnknownRun(refusal)
                        ? releaseIfOld(hold)
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> releaseIfOld(Held hold) {
        if (hold.createdAt().plus(TIME_TO_SAVE).isAfter(clock.instant())) {
            return Uni.createFrom().voidItem();
        }
        LOG.warnf("The credits held for %s are freed, as no such run or turn is under way", hold.runId());
        return ledger.release(hold.accountId(), hold.runId());
    }
}
