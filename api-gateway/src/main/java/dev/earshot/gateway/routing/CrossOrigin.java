package dev.earshot.gateway.routing;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Lets an MCP client that runs in a browser read its answers. None of these routes takes a cookie. */
@Singleton
class CrossOrigin {
    private static final int BEFORE_THE_GATE = -1100;
    private static final String PATHS = "/mcp/?|/mcp/oauth/(register|token|revoke)|(/mcp)?/\\.well-known/.*";

    void install(@Observes Router router) {
        // Normalising a broken path would throw before the gate could answer in the envelope.
        router.routeWithRegex(PATHS)
                .useNormalizedPath(false)
                .order(BEFORE_THE_GATE)
                .handler(CrossOrigin::allow);
    }

    private static void allow(RoutingContext request) {
        HttpServerResponse response = request.response()
                .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
                .putHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "WWW-Authenticate, Retry-After");
        if (request.request().method().equals(HttpMethod.OPTIONS)) {
            // The wildcard does not cover Authorization.
            response.putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, *")
                    .setStatusCode(204)
                    .end();
        } else {
            request.next();
        }
    }
}
