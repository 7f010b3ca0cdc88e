package dev.earshot.datasets.backfill;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.datasets.PostFields;
import dev.earshot.datasets.run.AcceptedRunView;
import dev.earshot.datasets.run.Engines;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.RunIntake;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/datasets/{datasetId}/backfills")
public class BackfillResource {

    private final Containers datasets;
    private final RunIntake intake;
    private final Engines engines;
    private final Idempotency idempotency;

    BackfillResource(Containers datasets, RunIntake intake, Engines engines, Idempotency idempotency) {
        this.datasets = datasets;
        this.intake = intake;
        this.engines = engines;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(202)
    public Uni<Reply<Object>> start(RoutingContext request, @RestPath String datasetId, byte[] body) {
        Caller caller = Caller.of(request);
        return idempotency.once(
                request,
                body,
                receipt -> datasets.owned(caller, datasetId)
                        .map(dataset -> planFor(dataset, Input.body(body)))
                        .chain(plan -> intake.start(caller, datasetId, plan, receipt)),
                AcceptedRunView::of);
    }

    private BackfillPlan planFor(Container dataset, Input body) {
        List<AnalysisAction> actions =
                PostFields.actions(body.get("content_analysis_actions").listOrEmpty(100, action -> action));
        long posts = dataset.itemCount();
        return new BackfillPlan(actions, Math.min(posts, engines.llmPosts(body, actions, posts)), posts);
    }
}
