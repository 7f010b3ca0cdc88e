package dev.earshot.kit.identity;

import dev.earshot.kit.api.ApiException;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The account on whose behalf a call is made, and what its plan allows.
 *
 * @param metered whether its runs must hold credits
 * @param dateWindowDays how far back its searches may reach; null for any date
 * @param service whether one of Earshot's own services is calling, which {@code /internal} routes require
 * @param userId the person who signed in; null for a key
 */
public record Caller(
        String accountId,
        boolean metered,
        @Nullable Integer dateWindowDays,
        boolean service,
        @Nullable String userId) {
    /** Stands for the account in a call between services that concerns none, or many. */
    public static final String INSTALLATION = "installation";

    public Caller(String accountId, boolean metered, @Nullable Integer dateWindowDays, boolean service) {
        this(accountId, metered, dateWindowDays, service, null);
    }

    public static Caller serviceFor(String accountId) {
        return new Caller(accountId, false, null, true);
    }

    /** The caller of a request that has been authenticated. */
    public static Caller of(RoutingContext request) {
        return find(request).orElseThrow(() -> new IllegalStateException("The request was not authenticated"));
    }

    /** Empty on the operator's routes. */
    public static Optional<Caller> find(RoutingContext request) {
        return Optional.ofNullable(request.get(Caller.class.getName()));
    }

    /** The user's id, for what belongs to a person and not to the account. */
    public String requireUser() {
        if (userId == null) {
            throw ApiException.forbidden(
                    "This needs a signed-in user, and an API key is not one. Connect through OAuth, or get a token from POST /v1/sign_in.");
        }
        return userId;
    }

    public void attachTo(RoutingContext request) {
        request.put(Caller.class.getName(), this);
    }
}
