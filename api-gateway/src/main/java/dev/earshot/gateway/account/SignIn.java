package dev.earshot.gateway.account;

import dev.earshot.gateway.ratelimit.ClientAddresses;
import dev.earshot.gateway.ratelimit.Throttles;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Finds the user with an e-mail address and a password, and keeps passwords from being guessed. */
@Singleton
public class SignIn {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final Throttles.Limit FROM_ONE_PLACE = new Throttles.Limit("sign-in/place", 200, WINDOW);
    private static final Throttles.Limit FOR_ONE_USER_FROM_THERE =
            new Throttles.Limit("sign-in/user-and-place", 10, WINDOW);
    private static final Throttles.Limit FOR_ONE_USER = new Throttles.Limit("sign-in/user", 50, WINDOW);

    private final Pool pool;
    private final Passwords passwords;
    private final Throttles throttles;
    private final ClientAddresses addresses;

    private record Stored(String userId, String hash) {}

    SignIn(Pool pool, Passwords passwords, Throttles throttles, ClientAddresses addresses) {
        this.pool = pool;
        this.passwords = passwords;
        this.throttles = throttles;
        this.addresses = addresses;
    }

    /**
     * Gives the user's id, or fails with a 401 or a 429. An attempt is counted before it is checked, so guesses that come
     * at once get no further. One that a limit stops does not count towards the next, so one place cannot lock a user out.
     */
    public Uni<String> userWith(RoutingContext request, String givenEmail, String password) {
        String email = Login.normalised(givenEmail);
        String place = addresses.of(request);
        List<Throttles.Attempt> attempts = List.of(
                FROM_ONE_PLACE.by(place), FOR_ONE_USER_FROM_THERE.by(place + " " + email), FOR_ONE_USER.by(email));
        return throttles
                .admit(request, attempts, "Too many attempts to sign in have failed.")
                .chain(() -> check(email, password))
                .call(() -> throttles.forgive(attempts));
    }

    /** For a body with {@code email} and {@code password}. */
    public Uni<String> userWith(RoutingContext request, Input body) {
        return userWith(
                request, body.get("email").text(1, 254), body.get("password").text(1, Login.LONGEST_PASSWORD));
    }

    private Uni<String> check(String email, String password) {
        return Sql.of("SELECT id, password_hash FROM account_user WHERE email = ?", email)
                .first(pool, row -> new Stored(row.getString(0), row.getString(1)))
                .chain(user ->
                        passwords.matches(password, user.map(Stored::hash)).map(right -> user.filter(any -> right)))
                .map(user -> user.orElseThrow(() -> new ApiException(
                                401, "invalid_credentials", "The e-mail address or the password is wrong."))
                        .userId());
    }
}
