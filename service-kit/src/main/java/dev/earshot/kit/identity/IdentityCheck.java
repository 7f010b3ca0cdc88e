package dev.earshot.kit.identity;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Guards a service behind the gateway: only health and metrics are served without a signed identity. */
@Singleton
public class IdentityCheck {
    private static final int BEFORE_RESOURCES = -100;

    private final Identities identities;

    IdentityCheck(Identities identities) {
        this.identities = identities;
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_RESOURCES).handler(this::check);
    }

    private void check(RoutingContext request) {
        String path = request.normalizedPath();
        if (path.startsWith("/q/")) {
            request.next();
            return;
        }
        Optional<Caller> caller = identities
                .verify(request.request().getHeader(Identities.HEADER))
                .filter(verified -> verified.service() || path.startsWith("/v1/"));
        if (caller.isEmpty()) {
            ErrorReply.send(request.response(), ApiException.unauthorized("Call this service through the gateway."));
            return;
        }
        caller.get().attachTo(request);
        request.next();
    }
}
