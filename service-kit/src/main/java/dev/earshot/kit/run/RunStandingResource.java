package dev.earshot.kit.run;

import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** Where a job asks whether, and from where, to go on. */
@Path("/internal/v1/runs/{runId}")
public class RunStandingResource {
    private final Runs runs;

    RunStandingResource(Runs runs) {
        this.runs = runs;
    }

    @GET
    public Uni<RunStanding> standing(RoutingContext request, @RestPath String runId) {
        return runs.standing(Caller.of(request).accountId(), runId);
    }
}
