package dev.earshot.audiences.run;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.Runs;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/audience_datasets/{audienceId}/runs")
public class AudienceRunResource {
    private final Containers audiences;
    private final AudienceRuns audienceRuns;
    private final Runs runs;
    private final Idempotency idempotency;

    AudienceRunResource(Containers audiences, AudienceRuns audienceRuns, Runs runs, Idempotency idempotency) {
        this.audiences = audiences;
        this.audienceRuns = audienceRuns;
        this.runs = runs;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(202)
    public Uni<Reply<Object>> start(RoutingContext request, @RestPath String audienceId, byte[] body) {
        Caller caller = Caller.of(request);
        return idempotency.once(
                request,
                body,
                receipt -> audiences
                        .owned(caller, audienceId)
                        .chain(audience -> audienceRuns.start(caller, audience, Input.body(body), receipt)),
                AcceptedRunView::of);
    }

    @POST
    @Path("/{runId}/cancel")
    public Uni<Reply<RunView>> cancel(RoutingContext request, @RestPath String audienceId, @RestPath String runId) {
        return audiences
                .owned(Caller.of(request), audienceId)
                .chain(audience -> runs.cancel(audience, runId))
                .map(RunView::of)
                .map(Reply::of);
    }

    @GET
    public Uni<PageReply<RunView>> list(RoutingContext request, @RestPath String audienceId) {
        return audiences
                .owned(Caller.of(request), audienceId)
                .chain(audience -> runs.list(audience, Requests.query(request)))
                .map(page -> PageReply.of(page.map(RunView::of)));
    }

    @GET
    @Path("/{runId}")
    public Uni<Reply<RunView>> get(RoutingContext request, @RestPath String audienceId, @RestPath String runId) {
        return audiences
                .owned(Caller.of(request), audienceId)
                .chain(audience -> runs.get(audience, runId, Requests.query(request)))
                .map(RunView::of)
                .map(Reply::of);
    }
}
