package dev.earshot.worker.job;

import dev.earshot.contracts.event.Event;
import dev.earshot.kit.event.Consumption;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Records each request as a job and acknowledges it at once, so that slow work never holds up a partition. */
@Singleton
public class RunRequests {
    private final JobQueue queue;

    RunRequests(JobQueue queue) {
        this.queue = queue;
    }

    @Incoming("dataset-run-requested")
    @Incoming("audience-run-requested")
    public Uni<Void> consume(String record) {
        return Consumption.of(record, Event.RunRequested.class, (request, requestedAt) -> enqueue(request));
    }

    private Uni<Void> enqueue(Event.RunRequested request) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> queue.add(request));
    }
}
