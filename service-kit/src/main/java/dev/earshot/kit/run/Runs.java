package dev.earshot.kit.run;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** Reads and cancels runs. The caller has checked that the container is the account's. */
@Singleton
public class Runs {
    private static final int MAX_WAIT_SECONDS = 60;
    private static final Duration POLL = Duration.ofMillis(150);

    private final Ownership ownership;
    private final RunTable table;
    private final Pool pool;
    private final Clock clock;
    private final RunEndings endings;
    private final Outbox outbox;
    private volatile boolean stopping;

    Runs(Ownership ownership, RunTable table, Pool pool, Clock clock, RunEndings endings, Outbox outbox) {
        this.endings = endings;
        this.outbox = outbox;
        this.ownership = ownership;
        this.table = table;
        this.pool = pool;
        this.clock = clock;
    }

    public Uni<Page<Run>> list(Container container, Input query) {
        CreationOrder order = CreationOrder.read(query, ownership.noun() + "_run");
        return table.fetch(pool, container.id(), order).map(fetched -> order.pageOf(fetched, Run::createdAt, Run::id));
    }

    public Uni<Run> get(Container container, String runId, Input query) {
        return get(container.accountId(), runId, query, listedIn(container));
    }

    public Uni<Run> cancel(Container container, String runId) {
        return find(container.accountId(), runId, listedIn(container)).chain(this::cancel);
    }

    /** Needs no worker: its job learns of the end when it next asks. */
    public Uni<Run> cancel(Run run) {
        return outbox.transaction(transaction -> table.lockContainer(transaction, run.ref())
                        .chain(() -> table.find(transaction, run.ref().accountId(), run.id()))
                        .map(locked ->
                                locked.filter(now -> !now.status().hasEnded()).orElseThrow(Runs::alreadyFinished))
                        .chain(unfinished -> endings.end(transaction, unfinished, Ending.CANCELLED)))
                .chain(() -> find(run.ref().accountId(), run.id(), any -> true));
    }

    /** Those who wait get the run as it stands, so that they do not hold up a shutdown. */
    void stopWaiting(@Observes ShutdownDelayInitiatedEvent shutdown) {
        stopping = true;
    }

    private static Predicate<Run> listedIn(Container container) {
        return run ->
                run.ref().containerId().equals(container.id()) && run.plan().kind() != RunKind.PATTERN_DETECTION;
    }

    private static ApiException alreadyFinished() {
        return new ApiException(409, "run_already_finished", "The run has ended, and can no longer be cancelled.");
    }

    /** With {@code wait}, answers when the run ends or after that many seconds. */
    public Uni<Run> get(String accountId, String runId, Input query, Predicate<Run> isInScope) {
        int wait = query.get("wait")
                .optional(seconds -> seconds.integer(0, MAX_WAIT_SECONDS))
                .orElse(0);
        Instant deadline = clock.instant().plusSeconds(wait);
        Uni<Run> read = find(accountId, runId, isInScope);
        return read.chain(run -> wait == 0 || run.status().hasEnded()
                ? Uni.createFrom().item(run)
                : untilEnded(runId, deadline).chain(() -> read));
    }

    /** The table is polled, since any copy of the service may be the one that ends the run. */
    private Uni<Void> untilEnded(String runId, Instant deadline) {
        return Uni.createFrom()
                .deferred(() -> table.hasEnded(pool, runId))
                .repeat()
                .withDelay(POLL)
                .until(ended -> ended || stopping || !clock.instant().isBefore(deadline))
                .onItem()
                .ignoreAsUni();
    }

    public Uni<Run> find(String accountId, String runId, Predicate<Run> isInScope) {
        if (!Ids.isWellFormed(runId)) {
            return Uni.createFrom().failure(ownership.runNotFound());
        }
        return table.find(pool, accountId, runId)
                .map(run -> run.filter(isInScope).orElseThrow(ownership::runNotFound));
    }
}
