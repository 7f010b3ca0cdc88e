package dev.earshot.gateway.account;

import dev.earshot.contracts.internal.Turn;
import dev.earshot.contracts.internal.UserData;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Has the chats of removed users deleted. Removing a user does not wait for that, so it works while research-service is down. */
@Singleton
class Departures {
    private final Pool pool;
    private final Peers peers;

    private record Departed(String userId, String accountId, boolean isLast) {}

    Departures(Pool pool, Peers peers) {
        this.pool = pool;
        this.peers = peers;
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> forgetAll() {
        Uni<List<Departed>> waiting = Sql.of(
                        "SELECT id, account_id, is_last FROM departed_user WHERE due_at <= now() LIMIT 100")
                .list(pool, row -> new Departed(row.getString(0), row.getString(1), row.getBoolean(2)));
        return Chores.run("Deleting the chats of removed users", waiting.chain(all -> Steps.each(all, this::forget)));
    }

    private Uni<Void> forget(Departed user) {
        Sql next = user.isLast()
                ? Sql.of("DELETE FROM departed_user WHERE id = ?", user.userId())
                : Sql.of(
                        "UPDATE departed_user SET is_last = true, due_at = now() + make_interval(secs => ?::int) WHERE id = ?",
                        (int) Turn.LONGEST.toSeconds(),
                        user.userId());
        return peers.research()
                .delete(user.accountId(), UserData.path(user.userId()))
                .chain(() -> next.run(pool));
    }
}
