package dev.earshot.worker.job;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.JobCensus;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.event.Consumption;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;

/** What other services ask of the queue: an owner's census, and the requests that a replay brings. */
@Singleton
class JobRoutes {
    private static final int MAX_BODY_BYTES = 8 << 20;

    private final JobQueue queue;
    private final JobTable table;

    JobRoutes(JobQueue queue, JobTable table) {
        this.queue = queue;
        this.table = table;
    }

    void install(@Observes Router router) {
        router.post("/internal/*")
                .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY_BYTES))
                .failureHandler(JobRoutes::refuse);
        router.post(JobCensus.PATH).blockingHandler(this::census, false);
        router.post(Replayed.EVENTS).blockingHandler(this::replay, false);
        router.post(Replayed.DEAD_LETTERS).blockingHandler(this::replay, false);
    }

    private void census(RoutingContext request) {
        request.response()
                .putHeader("Content-Type", "application/json;charset=UTF-8")
                .end(Json.write(table.census(Json.read(request.body().asString(), JobCensus.class))));
    }

    /** It collects nothing again: the job asks where its run stands, and drops an attempt that is over. */
    private void replay(RoutingContext request) {
        String record = Objects.requireNonNullElse(request.body().asString(), "");
        if (Consumption.readReplayed(record).data() instanceof Event.RunRequested requested) {
            queue.add(requested, null);
        }
        request.response().setStatusCode(204).end();
    }

    private static void refuse(RoutingContext request) {
        Throwable failure =
                request.failure() == null ? ApiException.tooLarge("The body is too large.") : request.failure();
        ErrorReply.send(request.response(), failure);
    }
}
