package dev.earshot.gateway.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.Map;
import org.hibernate.exception.ConstraintViolationException;

/** The users of accounts. An e-mail address names one user in the whole installation. */
@ApplicationScoped
public class Users implements PanacheRepositoryBase<User, String> {
    private static final int BCRYPT_COST = 11;

    /** bcrypt reads 72 bytes, so a longer password is digested first. */
    private static final BCrypt.Hasher HASHER =
            BCrypt.with(LongPasswordStrategies.hashSha512(BCrypt.Version.VERSION_2A));

    private final Vertx vertx;
    private final Clock clock;

    Users(Vertx vertx, Clock clock) {
        this.vertx = vertx;
        this.clock = clock;
    }

    /** Slow by design, so it is done before a transaction takes a connection. */
    Uni<String> hashOf(Login login) {
        return vertx.executeBlocking(
                () -> HASHER.hashToString(BCRYPT_COST, login.password().toCharArray()), false);
    }

    /** Within the caller's transaction. */
    Uni<User> add(Account account, String email, String passwordHash, boolean administrator) {
        return persistAndFlush(new User(account, email, passwordHash, administrator, clock.instant()))
                .onFailure(ConstraintViolationException.class)
                .transform(taken ->
                        new ApiException(409, "email_already_used", "A user with this e-mail address exists."));
    }

    Uni<Page<User>> page(String accountId, Input query) {
        CreationOrder order = CreationOrder.read(query, "user");
        return Panache.withSession(() -> order.fetch(this, "accountId = :account", Map.of("account", accountId)))
                .map(fetched -> order.pageOf(fetched, user -> user.createdAt, user -> user.id));
    }

    Uni<Void> remove(String accountId, String id) {
        return Panache.withTransaction(
                        () -> delete("accountId = ?1 and id = ?2", accountId, Ids.isWellFormed(id) ? id : ""))
                .chain(count -> count == 1
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(ApiException.notFound("user_not_found", "User not found")));
    }
}
