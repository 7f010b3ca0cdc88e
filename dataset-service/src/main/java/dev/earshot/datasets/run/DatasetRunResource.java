package dev.earshot.datasets.run;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.RunIntake;
import dev.earshot.kit.run.Runs;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/datasets/{datasetId}/runs")
public class DatasetRunResource {
    private final Containers datasets;
    private final RunIntake intake;
    private final Runs runs;
    private final Idempotency idempotency;
    private final Clock clock;

    DatasetRunResource(Containers datasets, RunIntake intake, Runs runs, Idempotency idempotency, Clock clock) {
        this.datasets = datasets;
        this.intake = intake;
        this.runs = runs;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    @POST
    @ResponseStatus(202)
    public Uni<Reply<Object>> start(RoutingContext request, @RestPath String datasetId, byte[] body) {
        Caller caller = Caller.of(request);
        return idempotency.once(
                request,
                body,
                receipt -> datasets.owned(caller, datasetId)
                        .map(dataset -> SearchRequest.read(Input.body(body), caller, LocalDate.now(clock)))
                        .chain(plan -> intake.start(caller, datasetId, plan, receipt)),
                AcceptedRunView::of);
    }

    @POST
    @Path("/{runId}/cancel")
    public Uni<Reply<RunView>> cancel(RoutingContext request, @RestPath String datasetId, @RestPath String runId) {
        return datasets.owned(Caller.of(request), datasetId)
                .chain(dataset -> runs.cancel(dataset, runId))
                .map(RunView::of)
                .map(Reply::of);
    }

    @GET
    public Uni<PageReply<RunView>> list(RoutingContext request, @RestPath String datasetId) {
        return datasets.owned(Caller.of(request), datasetId)
                .chain(dataset -> runs.list(dataset, Requests.query(request)))
                .map(page -> PageReply.of(page.map(RunView::of)));
    }

    @GET
    @Path("/{runId}")
    public Uni<Reply<RunView>> get(RoutingContext request, @RestPath String datasetId, @RestPath String runId) {
        return datasets.owned(Caller.of(request), datasetId)
                .chain(dataset -> runs.get(dataset, runId, Requests.query(request)))
                .map(RunView::of)
                .map(Reply::of);
    }
}
