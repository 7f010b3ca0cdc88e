package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Map;

/** Opens and finds accounts. */
@ApplicationScoped
public class Accounts implements PanacheRepositoryBase<Account, String> {
    private final Keys keys;
    private final Users users;
    private final Clock clock;

    /** A new account with its first key. */
    public record Opened(String id, String keyId, String apiKey) {}

    Accounts(Keys keys, Users users, Clock clock) {
        this.keys = keys;
        this.users = users;
        this.clock = clock;
    }

    Uni<Opened> open(NewAccount wanted) {
        NewAccount.Login login = wanted.firstUser();
        var account = new Account(wanted, clock.instant());
        return Panache.withTransaction(() -> persistAndFlush(account)
                .call(() -> login == null ? Uni.createFrom().voidItem() : users.addFirst(account, login))
                .chain(keys::issue)
                .map(key -> new Opened(account.id, key.id(), key.apiKey())));
    }

    Uni<Keys.Issued> addKey(String accountId) {
        return Panache.withTransaction(() -> get(accountId).chain(keys::issue));
    }

    Uni<Account> get(String id) {
        Uni<Account> found = Ids.isWellFormed(id)
                ? Panache.withSession(() -> findById(id))
                : Uni.createFrom().nullItem();
        return found.onItem().ifNull().failWith(() -> ApiException.notFound("account_not_found", "Account not found"));
    }

    Uni<Page<Account>> page(Input query) {
        CreationOrder order = CreationOrder.read(query, "account");
        return Panache.withSession(() -> order.fetch(this, "id is not null", Map.of()))
                .map(fetched -> order.pageOf(fetched, account -> account.createdAt, account -> account.id));
    }
}
