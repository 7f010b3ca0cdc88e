package dev.earshot.gateway.oauth;

import dev.earshot.gateway.account.Holder;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Ids;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/** The connections that users have. Ending one ends its tokens at once, on every copy. */
@Singleton
public class Connections {
    private final Pool pool;
    private final AccessTokens accessTokens;
    private final Clock clock;

    /** The current one is that through which it was asked for. */
    public record ConnectionView(
            String id, String clientName, boolean current, Instant createdAt, Instant refreshedAt) {}

    Connections(Pool pool, AccessTokens accessTokens, Clock clock) {
        this.pool = pool;
        this.accessTokens = accessTokens;
        this.clock = clock;
    }

    public Uni<Optional<Holder>> holderOf(String accessToken) {
        return accessTokens
                .connectionIdOf(accessToken)
                .map(id -> holderWhere(Sql.of("c.id = ?", id)))
                .orElseGet(() -> Uni.createFrom().item(Optional.empty()));
    }

    Uni<Page<ConnectionView>> page(Holder user, Input query) {
        CreationOrder order = CreationOrder.read(query, "connection");
        return Sql.of("""
                SELECT id, created_at, refreshed_at, (SELECT name FROM oauth_client WHERE oauth_client.id = client_id)
                FROM connection
                WHERE user_id = ? AND refreshed_at IS NOT NULL AND expires_at > ? AND ?""", user.caller().requireUser(), clock.instant(), order.tail())
                .list(
                        pool,
                        row -> new ConnectionView(
                                row.getString("id"),
                                row.getString("name"),
                                row.getString("id").equals(user.connectionId()),
                                Columns.time(row, "created_at"),
                                Columns.time(row, "refreshed_at")))
                .map(fetched -> order.pageOf(fetched, ConnectionView::createdAt, ConnectionView::id));
    }

    Uni<Void> end(String userId, String id) {
        return Sql.of("DELETE FROM connection WHERE user_id = ? AND id = ? RETURNING id", userId, Ids.forPath(id))
                .first(pool, row -> row.getString(0))
                .map(ended ->
                        ended.orElseThrow(() -> ApiException.notFound("connection_not_found", "Connection not found")))
                .replaceWithVoid();
    }

    /** Ends the client's connection that an access token or a refresh token belongs to, if there is one. */
    Uni<Void> revoke(Client client, String token) {
        return Sql.of(
                        "DELETE FROM connection WHERE client_id = ? AND id IN (?, (SELECT connection_id FROM ticket WHERE hash = ?))",
                        client.id(),
                        accessTokens.connectionIdOf(token).orElse(""),
                        new Secret(token).hash())
                .run(pool);
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purge() {
        Sql step = Sql.of(
                "DELETE FROM connection WHERE id IN (SELECT id FROM connection WHERE expires_at < ? LIMIT 1000)",
                clock.instant());
        return Chores.run("Purging expired connections", Steps.untilNone(() -> step.update(pool)));
    }

    /** The condition is over {@code connection c}. */
    Uni<Optional<Holder>> holderWhere(Sql condition) {
        return Sql.of("""
            SELECT u.id, user_id, c.id AS connection_id, administrator, ?
            FROM connection c JOIN account_user u ON u.id = user_id JOIN account ON account.id = account_id
            WHERE ?""", Holder.PLAN, condition).first(pool, Holder::read);
    }
}
