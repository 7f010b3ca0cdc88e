package dev.earshot.kit.run;

import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** Reads runs. The caller has checked that the container is the account's. */
@Singleton
public class Runs {
    private static final int MAX_WAIT_SECONDS = 60;
    private static final Duration POLL = Duration.ofMillis(150);

    private final Ownership ownership;
    private final RunTable table;
    private final Pool pool;
    private final Clock clock;

    Runs(Ownership ownership, RunTable table, Pool pool, Clock clock) {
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
        return get(
                container.accountId(),
                runId,
                query,
                run -> run.ref().containerId().equals(container.id())
                        && run.plan().kind() != RunKind.PATTERN_DETECTION);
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
                .until(ended -> ended || !clock.instant().isBefore(deadline))
                .onItem()
                .ignoreAsUni();
    }

    Uni<RunStanding> standing(String accountId, String runId) {
        return find(accountId, runId, any -> true).map(Run::standing);
    }

    private Uni<Run> find(String accountId, String runId, Predicate<Run> isInScope) {
        if (!Ids.isWellFormed(runId)) {
            return Uni.createFrom().failure(ownership.runNotFound());
        }
        return table.find(pool, accountId, runId)
                .map(run -> run.filter(isInScope).orElseThrow(ownership::runNotFound));
    }
}
