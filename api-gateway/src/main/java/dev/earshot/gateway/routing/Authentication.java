package dev.earshot.gateway.routing;

import dev.earshot.gateway.account.Holder;
import dev.earshot.gateway.account.Keys;
import dev.earshot.gateway.oauth.BrowserSessions;
import dev.earshot.gateway.oauth.Connections;
import dev.earshot.gateway.oauth.Discovery;
import dev.earshot.gateway.oauth.PublicAddress;
import dev.earshot.gateway.ratelimit.RateLimits;
import dev.earshot.kit.api.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out who calls. A valid key wins; otherwise the bearer token is tried, which may be a key too, or else the console's cookie. */
@Singleton
class Authentication {
    /** The only resource that takes a cookie, and so the only one that pages of other origins cannot call. */
    static final String REST = "/v1";

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);

    private final Keys keys;
    private final Connections connections;
    private final BrowserSessions sessions;
    private final RateLimits rateLimits;
    private final PublicAddress address;

    Authentication(
            Keys keys,
            Connections connections,
            BrowserSessions sessions,
            RateLimits rateLimits,
            PublicAddress address) {
        this.sessions = sessions;
        this.keys = keys;
        this.connections = connections;
        this.rateLimits = rateLimits;
        this.address = address;
    }

    /**
     * Attaches the caller to the request, or fails with a 401 or a 429.
     *
     * @param resource the path whose metadata tells a refused client where to sign in
     */
    Uni<Void> require(RoutingContext request, String resource) {
        Optional<String> key = Optional.ofNullable(request.request().getHeader("x-api-key"));
        Optional<String> token = bearerOf(request);
        return key.map(keys::holderOf)
                .orElseGet(Authentication::nobody)
                .chain(holder -> holder.isPresent()
                        ? Uni.createFrom().item(holder)
                        : token.map(this::holderOf)
                                .orElseGet(() -> resource.equals(REST) ? sessions.holderOf(request) : nobody()))
                .map(holder ->
                        holder.orElseThrow(() -> challenge(request, resource, key.isPresent(), token.isPresent())))
                .invoke(holder -> rateLimits.admit(
                        holder.id(),
                        holder.requestsPerSecond(),
                        request.response().headers()))
                .invoke(holder -> holder.attachTo(request))
                .replaceWithVoid();
    }

    private Uni<Optional<Holder>> holderOf(String token) {
        return Keys.looksLikeOne(token) ? keys.holderOf(token) : connections.holderOf(token);
    }

    private ApiException challenge(RoutingContext request, String resource, boolean hasKey, boolean hasToken) {
        request.response()
                .putHeader(
                        "WWW-Authenticate",
                        "Bearer resource_metadata=\"%s\"%s"
                                .formatted(
                                        address.of(Discovery.RESOURCE_METADATA + resource),
                                        hasToken ? ", error=\"invalid_token\"" : ""));
        if (hasToken) {
            return ApiException.unauthorized("The bearer token is unknown, expired or revoked.");
        }
        return ApiException.unauthorized(
                hasKey
                        ? "The API key is unknown or revoked."
                        : "Send an API key in the x-api-key header, or a bearer token.");
    }

    private static Optional<String> bearerOf(RoutingContext request) {
        return Optional.ofNullable(request.request().getHeader(HttpHeaders.AUTHORIZATION))
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .map(bearer -> bearer.group(1));
    }

    private static Uni<Optional<Holder>> nobody() {
        return Uni.createFrom().item(Optional.empty());
    }
}
