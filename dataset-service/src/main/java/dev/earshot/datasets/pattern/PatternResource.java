package dev.earshot.datasets.pattern;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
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

    PatternResource(Patterns patterns) {
        this.patterns = patterns;
    }

    @POST
    @Path("/pattern_detections")
    @ResponseStatus(202)
    public Uni<Reply<DetectionView>> detect(RoutingContext request, byte[] body) {
        return patterns.detect(Caller.of(request), Input.body(body))
                .map(DetectionView::of)
                .map(Reply::of);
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
