package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.observe.LogIds;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Accepts runs: credits are held first, then the run and its request are written in one transaction. */
@Singleton
public class RunIntake {
    private static final Logger LOG = Logger.getLogger(RunIntake.class);

    private static final int PAYMENT_REQUIRED = 402;

    private final Ownership ownership;
    private final RunTable table;
    private final Outbox outbox;
    private final Pool pool;
    private final Peer gateway;
    private final int maxUnfinished;

    RunIntake(
            Ownership ownership,
            RunTable table,
            Outbox outbox,
            Pool pool,
            Peers peers,
            @ConfigProperty(name = "earshot.max-unfinished-runs") int maxUnfinished) {
        this.ownership = ownership;
        this.table = table;
        this.outbox = outbox;
        this.pool = pool;
        this.gateway = peers.gateway();
        this.maxUnfinished = maxUnfinished;
    }

    public Uni<Run> start(Caller caller, String containerId, RunPlan plan, Receipt<Run> receipt) {
        RunRef run = name(caller, containerId);
        return requireRoom(run).chain(() -> accept(caller, run, plan, receipt));
    }

    /** For a run that needs its id before it has a plan. */
    public RunRef name(Caller caller, String containerId) {
        return new RunRef(ownership.owner(), caller.accountId(), containerId, Ids.next(ownership.runPrefix()));
    }

    /** Refuses early, before credits are held or files are read. Accepting checks again. */
    public Uni<Void> requireRoom(RunRef run) {
        return requireRoom(pool, run).replaceWithVoid();
    }

    public Uni<Run> accept(Caller caller, RunRef run, RunPlan plan, Receipt<Run> receipt) {
        LogIds.enterRun(run.runId());
        long price = plan.maxMicroCredits();
        if (!caller.metered() || price == 0) {
            return saveAndRequest(run, plan, receipt);
        }
        // Only a refusal proves that the run was not saved: after a lost connection it may have been.
        return gateway.post(run.accountId(), Hold.PATH, new Hold(run.runId(), run.owner(), price))
                .onFailure(ApiException.class)
                .transform(refusal -> withRemedy(refusal, plan))
                .chain(() -> saveAndRequest(run, plan, receipt)
                        .onFailure(ApiException.class)
                        .call(() -> release(run)));
    }

    private static ApiException withRemedy(ApiException refusal, RunPlan plan) {
        return refusal.status() == PAYMENT_REQUIRED && plan.maxLlmPosts() > 0
                ? new ApiException(
                        refusal.status(),
                        refusal.code(),
                        "%s It would let the LLM analyse %d posts, which max_llm_posts lowers."
                                .formatted(refusal.detail(), plan.maxLlmPosts()))
                : refusal;
    }

    private Uni<Run> saveAndRequest(RunRef run, RunPlan plan, Receipt<Run> receipt) {
        return outbox.transaction(transaction -> requireLiveContainer(transaction, run)
                        .call(() -> Sql.lock(transaction, "intake/" + run.accountId()))
                        .call(() -> requireRoom(transaction, run))
                        .chain(() -> table.insert(transaction, run, plan))
                        .call(saved -> receipt.write(transaction, saved))
                        .call(saved -> outbox.append(transaction, new Event.RunAccepted(run, plan, saved.createdAt())))
                        .call(saved -> outbox.append(transaction, new Event.RunRequested(run, saved.attempt(), plan))))
                .invoke(() -> LOG.infof(
                        "Run %s is accepted: %s", run.runId(), plan.kind().wireName()));
    }

    private Uni<Boolean> requireLiveContainer(SqlConnection transaction, RunRef run) {
        return table.lockContainer(transaction, run).invoke(live -> {
            if (!live) {
                throw ownership.containerNotFound();
            }
        });
    }

    private Uni<RunTable.Unfinished> requireRoom(SqlClient client, RunRef run) {
        return table.countUnfinished(client, run).invoke(this::refuseWhenFull);
    }

    private void refuseWhenFull(RunTable.Unfinished unfinished) {
        if (ownership.oneRunAtATime() && unfinished.inContainer() > 0) {
            throw ownership.alreadyInFlight();
        }
        if (unfinished.inAccount() >= maxUnfinished) {
            throw ApiException.tooManyRequests(
                    "This account has %d unfinished runs, which is its limit. Try again when one has ended."
                            .formatted(maxUnfinished));
        }
    }

    private Uni<Void> release(RunRef run) {
        return gateway.delete(run.accountId(), Hold.PATH + "/" + run.runId())
                .onFailure()
                .invoke(failure -> LOG.warnf(
                        "The credits of the refused run %s stay held for some minutes: %s",
                        run.runId(), failure.toString()))
                .onFailure()
                .recoverWithNull();
    }
}
