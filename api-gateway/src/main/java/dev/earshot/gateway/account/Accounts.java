package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.Credits;
import dev.earshot.gateway.credit.Ledger;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens and finds accounts. */
@ApplicationScoped
public class Accounts implements PanacheRepositoryBase<Account, String> {
    /** Each key has a rate limit of its own, so an account may not make any number of them. */
    private static final int MAX_OWN_KEYS = 20;

    private final Keys keys;
    private final Ledger ledger;
    private final Users users;
    private final Clock clock;

    /** A new account with its first key. */
    public record Opened(String id, String keyId, String apiKey) {}

    Accounts(Keys keys, Ledger ledger, Users users, Clock clock) {
        this.ledger = ledger;
        this.keys = keys;
        this.users = users;
        this.clock = clock;
    }

    Uni<Opened> open(NewAccount wanted, Receipt<Opened> receipt) {
        Login login = wanted.firstUser();
        var account = new Account(wanted, clock.instant());
        return login == null
                ? open(account, Uni.createFrom()::voidItem, receipt)
                : users.hashOf(login)
                        .chain(hash -> open(
                                account,
                                () -> users.add(account, login.email(), hash, /* administrator= */ true),
                                receipt));
    }

    Uni<Account> grant(String accountId, Input amount, Receipt<Account> receipt) {
        return Panache.withTransaction(() -> get(accountId)
                .call(account -> ledger.grant(account.id, Credits.readMicros(amount)))
                .call(account -> getSession().chain(session -> session.refresh(account)))
                .call(receipt::writeWithEntities));
    }

    Uni<Keys.Issued> addKey(String accountId, Receipt<Keys.Issued> receipt) {
        return Panache.withTransaction(
                () -> get(accountId).chain(account -> keys.issue(account, null)).call(receipt::writeWithEntities));
    }

    Uni<Keys.Issued> addOwnKey(String accountId, @Nullable String name, Receipt<Keys.Issued> receipt) {
        return Panache.withTransaction(() -> findById(accountId, LockModeType.PESSIMISTIC_WRITE)
                .call(account -> keys.countLive(account).invoke(Accounts::requireRoomForKey))
                .chain(account -> keys.issue(account, name))
                .call(receipt::writeWithEntities));
    }

    Uni<User> addUser(String accountId, Login login, boolean administrator, Receipt<User> receipt) {
        return users.hashOf(login)
                .chain(hash -> Panache.withTransaction(() -> get(accountId)
                        .chain(account -> users.add(account, login.email(), hash, administrator))
                        .call(receipt::writeWithEntities)));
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

    private Uni<Opened> open(Account account, Supplier<Uni<?>> addFirstUser, Receipt<Opened> receipt) {
        return Panache.withTransaction(() -> persistAndFlush(account)
                .call(addFirstUser)
                .chain(() -> keys.issue(account, null))
                .map(key -> new Opened(account.id, key.id(), key.apiKey()))
                .call(receipt::writeWithEntities));
    }

    private static void requireRoomForKey(long live) {
        if (live >= MAX_OWN_KEYS) {
            throw new ApiException(
                    409, "too_many_keys", "An account may have " + MAX_OWN_KEYS + " keys. Revoke one first.");
        }
    }
}
