package dev.earshot.datasets.stats;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("/v1/mentions/stats")
public class StatsResource {
    private final Containers datasets;
    private final Stats stats;

    StatsResource(Containers datasets, Stats stats) {
        this.datasets = datasets;
        this.stats = stats;
    }

    @POST
    public Uni<Reply<List<Stats.Group>>> count(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        StatsRequest wanted = StatsRequest.read(caller.accountId(), Input.body(body));
        return datasets.requireOwned(caller, wanted.scope().datasetIds())
                .chain(() -> stats.of(wanted))
                .map(Reply::of);
    }
}
