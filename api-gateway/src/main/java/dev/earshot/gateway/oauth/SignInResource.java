package dev.earshot.gateway.oauth;

import dev.earshot.gateway.account.Holder;
import dev.earshot.gateway.account.SignIn;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** A user's own way to a token, and the connections that they have. */
@Path("/v1")
public class SignInResource {
    private final SignIn signIn;
    private final Grants grants;
    private final Connections connections;

    SignInResource(SignIn signIn, Grants grants, Connections connections) {
        this.signIn = signIn;
        this.grants = grants;
        this.connections = connections;
    }

    @POST
    @Path("/sign_in")
    public Uni<Reply<Grants.Tokens>> signIn(RoutingContext request, byte[] body) {

        request.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        return signIn.userWith(request, Input.body(body)).chain(grants::signIn).map(Reply::of);
    }

    @GET
    @Path("/connections")
    public Uni<PageReply<Connections.ConnectionView>> list(RoutingContext request) {
        return connections.page(Holder.of(request), Requests.query(request)).map(PageReply::of);
    }

    @DELETE
    @Path("/connections/{id}")
    public Uni<Void> end(RoutingContext request, @RestPath String id) {
        return connections.end(Caller.of(request).requireUser(), id);
    }
}
