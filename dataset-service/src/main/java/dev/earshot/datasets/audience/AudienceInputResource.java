package dev.earshot.datasets.audience;

import dev.earshot.contracts.internal.AudienceSource;
import dev.earshot.contracts.internal.ThreadQuery;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** Where audience-service checks a source dataset, and a worker reads it. */
@Path("/internal/v1/datasets/{datasetId}")
public class AudienceInputResource {
    private final Containers datasets;
    private final AudienceInput input;

    AudienceInputResource(Containers datasets, AudienceInput input) {
        this.datasets = datasets;
        this.input = input;
    }

    @GET
    @Path("/audience-source")
    public Uni<AudienceSource> source(RoutingContext request, @RestPath String datasetId) {
        return datasets.owned(Caller.of(request), datasetId).chain(input::source);
    }

    @POST
    @Path("/threads")
    public Uni<ThreadQuery.Page> threads(RoutingContext request, @RestPath String datasetId, ThreadQuery query) {
        return datasets.owned(Caller.of(request), datasetId).chain(dataset -> input.threads(dataset, query));
    }
}
