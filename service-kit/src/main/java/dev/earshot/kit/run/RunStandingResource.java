package dev.earshot.kit.run;

import dev.earshot.contracts.internal.RunOutcome;
import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import io.quarkus.arc.properties.UnlessBuildProperty;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Where a job asks whether, and from where, to go on; and where the ledger asks how a run ended. */
@Path("/internal/v1/runs/{runId}")
@UnlessBuildProperty(name = "earshot.owns-runs", stringValue = "false", enableIfMissing = true)
public class RunStandingResource {
    private static final Duration QUIET = Duration.ofMinutes(1);

    private final Runs runs;
    private final Attempts attempts;
    private final CatchingUp catchingUp;
    private final Pool pool;
    private final Clock clock;

    RunStandingResource(Runs runs, Attempts attempts, CatchingUp catchingUp, Pool pool, Clock clock) {
        this.catchingUp = catchingUp;
        this.runs = runs;
        this.attempts = attempts;
        this.pool = pool;
        this.clock = clock;
    }

    @GET
    public Uni<RunStanding> standing(RoutingContext request, @RestPath String runId) {
        return find(request, runId).call(this::noteSignOfLife).map(Run::standing);
    }

    /** The attempt's worker died, or seemed to. */
    @DELETE
    @Path("/attempts/{attempt}")
    public Uni<Void> giveUp(RoutingContext request, @RestPath String runId, @RestPath int attempt) {
        return find(request, runId).chain(run -> attempts.replace(run.ref(), attempt, Attempts.Loss.CRASH));
    }

    @GET
    @Path("/outcome")
    public Uni<RunOutcome> outcome(RoutingContext request, @RestPath String runId) {
        return find(request, runId).map(run -> new RunOutcome(run.ended().orElse(null)));
    }

    private Uni<Run> find(RoutingContext request, String runId) {
        return runs.find(Caller.of(request).accountId(), runId, any -> true)
                .onFailure(failure -> catchingUp.isOn() && ApiException.isNotFound(failure))
                .transform(notYetReplayed -> ApiException.unavailable("A service that is catching up"));
    }

    /** A job that asks is alive, however long it takes over its next update. */
    private Uni<Void> noteSignOfLife(Run run) {
        return run.updatedAt().plus(QUIET).isBefore(clock.instant())
                ? RunTable.heardOf(pool, List.of(run.id()))
                : Uni.createFrom().voidItem();
    }
}
