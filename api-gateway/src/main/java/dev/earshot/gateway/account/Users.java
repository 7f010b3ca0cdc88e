package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.SessionSql;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.hibernate.exception.ConstraintViolationException;
import org.jspecify.annotations.Nullable;

/** The users of accounts. An e-mail address names one user in the whole installation. */
@ApplicationScoped
public class Users implements PanacheRepositoryBase<User, String> {
    private final Passwords passwords;
    private final Clock clock;

    Users(Passwords passwords, Clock clock) {
        this.passwords = passwords;
        this.clock = clock;
    }

    /** Slow by design, so it is done before a transaction takes a connection. */
    Uni<String> hashOf(Login login) {
        return passwords.hash(login.password());
    }

    /** Within the caller's transaction. */
    Uni<User> add(Account account, String email, String passwordHash, boolean administrator) {
        return persistAndFlush(new User(account, email, passwordHash, administrator, clock.instant()))
                .onFailure(ConstraintViolationException.class)
                .transform(taken ->
                        new ApiException(409, "email_already_used", "A user with this e-mail address exists."));
    }

    /** Null for no id. */
    Uni<User> withId(@Nullable String id) {
        return id == null ? Uni.createFrom().nullItem() : Panache.withSession(() -> findById(id));
    }

    Uni<User> get(String accountId, String id) {
        return withId(Ids.forPath(id))
                .map(user -> Optional.ofNullable(user)
                        .filter(found -> found.accountId.equals(accountId))
                        .orElseThrow(Users::notFound));
    }

    /** Whoever knew the old one may be signed in, so every connection of theirs ends but that of whoever changes it. */
    Uni<Void> setPassword(User user, String password, Holder by) {
        return passwords
                .hash(password)
                .chain(hash -> Panache.withTransaction(() ->
                        SessionSql.update(Sql.of("""
                    WITH ended AS (DELETE FROM connection WHERE user_id = ? AND id <> ?)
                    UPDATE account_user SET password_hash = ? WHERE id = ?""", user.id, String.valueOf(by.connectionId()), hash, user.id))))
                .replaceWithVoid();
    }

    Uni<Page<User>> page(String accountId, Input query) {
        CreationOrder order = CreationOrder.read(query, "user");
        return Panache.withSession(() -> order.fetch(this, "accountId = :account", Map.of("account", accountId)))
                .map(fetched -> order.pageOf(fetched, user -> user.createdAt, user -> user.id));
    }

    Uni<Void> remove(String accountId, String id) {
        Sql removal = Sql.of("""
        WITH removed AS (DELETE FROM account_user WHERE account_id = ? AND id = ? RETURNING id, account_id)
        INSERT INTO departed_user SELECT * FROM removed""", accountId, Ids.forPath(id));
        return Panache.withTransaction(() -> SessionSql.update(removal))
                .chain(count -> count == 1
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(notFound()));
    }

    private static ApiException notFound() {
        return ApiException.notFound("user_not_found", "User not found");
    }
}
