package dev.earshot.gateway.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import dev.earshot.kit.api.ApiException;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import org.hibernate.exception.ConstraintViolationException;

/** The users of accounts. An e-mail address names one user in the whole installation. */
@ApplicationScoped
public class Users implements PanacheRepositoryBase<User, String> {
    private static final int BCRYPT_COST = 11;

    /** bcrypt reads 72 bytes, so a longer password is digested first. */
    private static final BCrypt.Hasher HASHER =
            BCrypt.with(LongPasswordStrategies.hashSha512(BCrypt.Version.VERSION_2A));

    private final Vertx vertx;

    Users(Vertx vertx) {
        this.vertx = vertx;
    }

    /** Within the caller's transaction. */
    Uni<User> addFirst(Account account, NewAccount.Login login) {
        return vertx.executeBlocking(
                        () -> HASHER.hashToString(BCRYPT_COST, login.password().toCharArray()), false)
                .chain(hash -> persistAndFlush(new User(account, login.email(), hash)))
                .onFailure(ConstraintViolationException.class)
                .transform(taken ->
                        new ApiException(409, "email_already_used", "A user with this e-mail address exists."));
    }
}
