package dev.earshot.audiences.audience;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.container.CreatedContainerView;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/audience_datasets")
public class AudienceResource {
    private final Containers audiences;
    private final Idempotency idempotency;

    AudienceResource(Containers audiences, Idempotency idempotency) {
        this.audiences = audiences;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Reply<Object>> create(RoutingContext request, byte[] body) {
        return idempotency.once(
                request,
                body,
                receipt -> audiences.create(Caller.of(request), Input.body(body), receipt),
                CreatedContainerView::of);
    }

    @GET
    public Uni<PageReply<AudienceView>> list(RoutingContext request) {
        return audiences
                .list(Caller.of(request), Requests.query(request))
                .map(page -> PageReply.of(page.map(AudienceView::of)));
    }

    @GET
    @Path("/{id}")
    public Uni<Reply<AudienceView>> get(RoutingContext request, @RestPath String id) {
        return audiences.owned(Caller.of(request), id).map(AudienceView::of).map(Reply::of);
    }

    @PATCH
    @Path("/{id}")
    public Uni<Reply<AudienceView>> update(RoutingContext request, @RestPath String id, byte[] body) {
        return audiences
                .update(Caller.of(request), id, Input.body(body))
                .map(AudienceView::of)
                .map(Reply::of);
    }

    @DELETE
    @Path("/{id}")
    public Uni<Void> delete(RoutingContext request, @RestPath String id) {
        return audiences.delete(Caller.of(request), id);
    }
}
