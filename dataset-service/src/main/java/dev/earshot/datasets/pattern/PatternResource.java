package dev.earshot.datasets.pattern;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1")
public class PatternResource {

    private final Patterns patterns;
    private final Idempotency idempotency;

    PatternResource(Patterns patterns, Idempotency idempotency) {
        this.patterns = patterns;
        this.idempotency = idempotency;
    }

    @POST
    @Path("/pattern_detections")
    @ResponseStatus(202)
    public Uni<Reply<Object>> detect(RoutingContext request, byte[] body) {
        return idempotency.once(
                request,
                body,
                receipt -> patterns.detect(Caller.of(request), Input.body(body), receipt),
                DetectionView::of);
    }

    @POST
    @Path("/pattern_detections/{runId}/cancel")
    public Uni<Reply<DetectionView>> cancel(RoutingContext request, @RestPath String runId) {
        return patterns.cancel(Caller.of(request), runId).map(DetectionView::of).map(Reply::of);
    }

    @GET
    @Path("/pattern_detections/{runId}")
    public Uni<Reply<DetectionView>> detection(RoutingContext request, @RestPath String runId) {
        return patterns.detection(Caller.of(request), runId, Requests.query(request))
                .map(DetectionView::of)
                .map(Reply::of);
    }

    @GET
    @Path("/patterns/{id}")
    public Uni<Reply<PatternView>> pattern(RoutingContext request, @RestPath String id) {
        return patterns.pattern(Caller.of(request), id).map(Reply::of);
    }
}
