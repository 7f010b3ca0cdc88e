package dev.earshot.worker.job;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.JobCensus;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.kit.event.Consumption;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;

/** What other services ask of the queue: an owner's census, and the requests that a replay brings. */
@Singleton
class JobRoutes {

    private final JobQueue queue;
    private final JobTable table;

    JobRoutes(JobQueue queue, JobTable table) {
        this.queue = queue;
        this.table = table;
    }

    void install(@Observes Router router) {
        InternalRoutes.onPost(router, JobCensus.PATH, JobCensus.class, (accountId, asked) -> table.census(asked));
        router.post(Replayed.EVENTS).blockingHandler(this::replay, false);
        router.post(Replayed.DEAD_LETTERS).blockingHandler(this::replay, false);
    }

    /** It collects nothing again: the job asks where its run stands, and drops an attempt that is over. */
    private void replay(RoutingContext request) {
        String record = Objects.requireNonNullElse(request.body().asString(), "");
        if (Consumption.readReplayed(record).data() instanceof Event.RunRequested requested) {
            queue.add(requested, null);
        }
        request.response().setStatusCode(204).end();
    }
}
