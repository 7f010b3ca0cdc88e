package dev.earshot.gateway.routing;

import dev.earshot.gateway.console.ConsoleRoutes;
import dev.earshot.gateway.mcp.Transport;
import dev.earshot.gateway.oauth.PublicAddress;
import dev.earshot.gateway.ratelimit.OpenCalls;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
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
    private static final Pattern OPEN = Pattern.compile(String.join(
            "|",
            "/(status|openapi\\.json|docs(/.*)?|webjars/.*|v1/sign_in)",
            "/(mcp/)?\\.well-known/oauth-.*|/mcp/oauth/(authorize(\\.css)?|token|register|revoke)",
            ConsoleRoutes.PAGES,
            ConsoleRoutes.FILES));
    private static final Pattern MCP = Pattern.compile(Transport.PATH);

    private final Authentication authentication;
    private final PublicAddress address;
    private final OpenCalls openCalls;
    private final Peers peers;
    private final Forwarder forwarder;
    private final byte[] adminToken;

    Gate(
            Authentication authentication,
            PublicAddress address,
            OpenCalls openCalls,
            Peers peers,
            Forwarder forwarder,
            @ConfigProperty(name = "earshot.admin-token") String adminToken) {
        this.authentication = authentication;
        this.address = address;
        this.openCalls = openCalls;
        this.peers = peers;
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
        Optional<Peer> service = peers.serving(path);
        if (request.response().closed()) {
            return;
        }
        if (MCP.matcher(path).matches()) {
            request.next();
        } else if (service.isPresent()) {
            openCalls.enter(request);
            forwarder.forward(request, path, service.get());
        } else {
            OwnBodies.readThenPass(request);
        }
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
        if (OPEN.matcher(path).matches()) {
            return Uni.createFrom().voidItem();
        }
        if (path.startsWith("/v1/")) {
            return authentication.require(request, Authentication.REST);
        }
        if (MCP.matcher(path).matches()) {
            address.requireTrustedOrigin(request.request().getHeader(HttpHeaders.ORIGIN));
            return authentication.require(request, path);
        }
        if (!path.startsWith("/admin/")) {
            throw ApiException.noSuchRoute();
        }
        requireAdminToken(request.request().getHeader("x-admin-token"));
        return Uni.createFrom().voidItem();
    }

    private void requireAdminToken(@Nullable String given) {
        if (given == null || !MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), adminToken)) {
            throw ApiException.unauthorized("Send the admin token in the x-admin-token header.");
        }
    }
}
