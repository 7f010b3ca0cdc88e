package dev.earshot.worker.job;

import dev.earshot.contracts.event.Event;
import dev.earshot.kit.event.Consumption;
import dev.earshot.kit.observe.Traces;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Records each request as a job and acknowledges it at once, so that slow work never holds up a partition. */
@Singleton
public class RunRequests {
    private final JobQueue queue;
    private final Consumption consumption;

    RunRequests(JobQueue queue, Consumption consumption) {
        this.queue = queue;
        this.consumption = consumption;
    }

    @Incoming("dataset-run-requested")
    @Incoming("audience-run-requested")
    public Uni<Void> consume(String record) {
        return consumption.of(record, Event.RunRequested.class, (request, requestedAt) -> enqueue(request));
    }

    private Uni<Void> enqueue(Event.RunRequested request) {
        String traceparent = Traces.current();
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> queue.add(request, traceparent));
    }
}
