package dev.earshot.gateway.replay;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.idempotency.Idempotency;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/admin/v1/replays")
public class ReplayResource {
    private final Replays replays;
    private final Idempotency idempotency;

    ReplayResource(Replays replays, Idempotency idempotency) {
        this.replays = replays;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(202)
    public Uni<Reply<Object>> start(RoutingContext request, byte[] body) {
        return idempotency.once(request, body, receipt -> replays.start(Input.body(body), receipt), ReplayView::of);
    }

    @GET
    @Path("/{id}")
    public Uni<Reply<ReplayView>> get(@RestPath String id) {
        return replays.get(id).map(ReplayView::of).map(Reply::of);
    }
}
