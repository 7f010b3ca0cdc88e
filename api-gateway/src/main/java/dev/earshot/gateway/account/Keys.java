package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Issues, revokes and recognises API keys. */
@ApplicationScoped
public class Keys implements PanacheRepositoryBase<ApiKey, String> {
    private final Pool pool;
    private final Clock clock;

    /** The only time that a key is shown. */
    public record Issued(String id, String apiKey) {}

    Keys(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    public static boolean looksLikeOne(String credential) {
        return credential.startsWith(KeySecret.PREFIX);
    }

    /** Asks the database on every call, so that a revoked key fails at once on every copy of the gateway. */
    public Uni<Optional<Holder>> holderOf(String key) {
        return Sql.of("""
                SELECT k.id, NULL AS user_id, NULL AS connection_id, true AS administrator, ?
                FROM api_key k JOIN account ON account.id = account_id
                WHERE hash = ? AND revoked_at IS NULL""", Holder.PLAN, new KeySecret(key).hash()).first(pool, Holder::read);
    }

    /** Within the caller's transaction. */
    Uni<Issued> issue(Account account, @Nullable String name) {
        KeySecret secret = KeySecret.generate();
        return persist(new ApiKey(account.id, name, secret, clock.instant()))
                .map(key -> new Issued(key.id, secret.value()));
    }

    /** Within the caller's transaction. */
    Uni<Long> countLive(Account account) {
        return count("accountId = ?1 and revokedAt is null", account.id);
    }

    Uni<Page<ApiKey>> page(String accountId, Input query) {
        CreationOrder order = CreationOrder.read(query, "key");
        return Panache.withSession(() ->
                        order.fetch(this, "accountId = :account and revokedAt is null", Map.of("account", accountId)))
                .map(fetched -> order.pageOf(fetched, key -> key.createdAt, key -> key.id));
    }

    /** @param mayManage tells the accounts whose keys the caller may revoke */
    Uni<Void> revoke(String id, Predicate<String> mayManage) {
        return Panache.withTransaction(() -> findById(Ids.isWellFormed(id) ? id : "", LockModeType.PESSIMISTIC_WRITE)
                        .invoke(key -> {
                            if (key == null || key.revokedAt != null || !mayManage.test(key.accountId)) {
                                throw ApiException.notFound("key_not_found", "Key not found");
                            }
                            key.revokedAt = clock.instant();
                        }))
                .replaceWithVoid();
    }
}
