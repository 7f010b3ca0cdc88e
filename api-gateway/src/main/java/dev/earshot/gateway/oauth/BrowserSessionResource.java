package dev.earshot.gateway.oauth;

import dev.earshot.gateway.account.SignIn;
import dev.earshot.kit.api.Input;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where the console signs in and out. */
@Path("/console/session")
public class BrowserSessionResource {
    private final SignIn signIn;
    private final BrowserSessions sessions;

    BrowserSessionResource(SignIn signIn, BrowserSessions sessions) {
        this.signIn = signIn;
        this.sessions = sessions;
    }

    @POST
    public Uni<Void> begin(RoutingContext request, byte[] body) {
        BrowserSessions.requireOwnPage(request);
        return signIn.userWith(request, Input.body(body)).chain(userId -> sessions.begin(request, userId));
    }

    @DELETE
    public Uni<Void> end(RoutingContext request) {
        BrowserSessions.requireOwnPage(request);
        return sessions.end(request);
    }
}
