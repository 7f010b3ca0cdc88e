package dev.earshot.datasets.pattern;

import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/datasets/{datasetId}/patterns")
public class DatasetPatternResource {
    private final Patterns patterns;

    DatasetPatternResource(Patterns patterns) {
        this.patterns = patterns;
    }

    @GET
    public Uni<PageReply<PatternView>> list(RoutingContext request, @RestPath String datasetId) {
        return patterns.page(Caller.of(request), datasetId, Requests.query(request))
                .map(PageReply::of);
    }
}
