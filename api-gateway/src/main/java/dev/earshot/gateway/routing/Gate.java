package dev.earshot.gateway.routing;

import dev.earshot.gateway.account.Keys;
import dev.earshot.gateway.ratelimit.RateLimits;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The first handler of every public request. It lets through only the paths that it knows, each with the credential
 * that it needs, so a route added elsewhere is closed until it is named here.
 */
@Singleton
class Gate {
    private static final int BEFORE_ALL_OTHERS = -1000;
    private static final Pattern OPEN = Pattern.compile("/(|status|openapi\\.json|docs(/.*)?|webjars/.*)");

    private final Keys keys;
    private final RateLimits rateLimits;
    private final Forwarder forwarder;
    private final byte[] adminToken;

    Gate(
            Keys keys,
            RateLimits rateLimits,
            Forwarder forwarder,
            @ConfigProperty(name = "earshot.admin-token") String adminToken) {
        this.keys = keys;
        this.rateLimits = rateLimits;
        this.forwarder = forwarder;
        this.adminToken = adminToken.getBytes(StandardCharsets.UTF_8);
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_ALL_OTHERS).handler(this::admit);
    }

    private void admit(RoutingContext request) {
        request.response().putHeader("X-Content-Type-Options", "nosniff");
        UnreadBodies.discardAfterAnswer(request);
        Uni.createFrom()
                .item(() -> pathOf(request))
                .call(path -> authenticate(request, path))
                .invoke(path -> BodyLimit.of(path).check(request.request()))
                .invoke(path -> route(request, path))
                .subscribe()
                .with(handedOn -> {}, failure -> ErrorReply.send(request.response(), failure));
    }

    /** A path that no service has goes on to the gateway's own resources. */
    private void route(RoutingContext request, String path) {
        forwarder
                .upstreamOf(path)
                .ifPresentOrElse(
                        upstream -> forwarder.forward(request, path, upstream), () -> OwnBodies.readThenPass(request));
    }

    private static String pathOf(RoutingContext request) {
        try {
            return new URI(request.request().uri()).isOpaque() ? "" : request.normalizedPath();
        } catch (URISyntaxException e) {
            throw ApiException.badRequest("The URL has a broken percent-escape, or a character that needs one.");
        }
    }

    private Uni<Void> authenticate(RoutingContext request, String path) {
        // A resource would read past a matrix parameter, and so see another path than the one checked here.
        if (path.contains(";")) {
            throw ApiException.noSuchRoute();
        }
        if (path.startsWith("/v1/")) {
            return requireKey(request);
        }
        if (path.startsWith("/admin/")) {
            requireAdminToken(request.request().getHeader("x-admin-token"));
        } else if (!OPEN.matcher(path).matches()) {
            throw ApiException.noSuchRoute();
        }
        return Uni.createFrom().voidItem();
    }

    private Uni<Void> requireKey(RoutingContext request) {
        String key = request.request().getHeader("x-api-key");
        if (key == null) {
            throw ApiException.unauthorized("Send an API key in the x-api-key header.");
        }
        return keys.holderOf(key)
                .map(holder ->
                        holder.orElseThrow(() -> ApiException.unauthorized("The API key is unknown or revoked.")))
                .invoke(holder -> rateLimits.admit(
                        holder.keyId(),
                        holder.requestsPerSecond(),
                        request.response().headers()))
                .invoke(holder -> holder.caller().attachTo(request))
                .replaceWithVoid();
    }

    private void requireAdminToken(@Nullable String given) {
        if (given == null || !MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), adminToken)) {
            throw ApiException.unauthorized("Send the admin token in the x-admin-token header.");
        }
    }
}
