package dev.earshot.worker.job;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.kit.event.Publisher;
import dev.earshot.kit.observe.LogIds;
import dev.earshot.kit.observe.Traces;
import dev.earshot.kit.peer.Peers;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Gives a request to the job for its kind of run, and tells the owner how it ended. */
@Singleton
class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    /** Ten minutes of another service's outage; or a question to it that always fails. */
    private static final int MAX_POSTPONEMENTS = 300;

    record Again(Assignment job, Duration delay) {}

    private final Map<RunKind, Job> jobs;
    private final List<Leftovers> leftovers;
    private final Peers peers;
    private final Publisher publisher;
    private final Traces traces;
    private final Clock clock;

    JobRunner(
            @All List<Job> jobs,
            @All List<Leftovers> leftovers,
            Peers peers,
            Publisher publisher,
            Traces traces,
            Clock clock) {
        this.jobs = jobs.stream().collect(Collectors.toUnmodifiableMap(Job::kind, job -> job));
        this.leftovers = leftovers;
        this.peers = peers;
        this.publisher = publisher;
        this.traces = traces;
        this.clock = clock;
    }

    /** Empty when the job is over. */
    Optional<Again> run(Assignment job, BooleanSupplier stopping) {
        LogIds.enterRun(job.request().run().runId());
        try (Traces.Open span = traces.resume(
                job.traceparent(), "job " + job.request().plan().kind().wireName())) {
            span.span().setAttribute("earshot.run_id", job.request().run().runId());
            return attempt(job, stopping);
        } finally {
            LogIds.leaveRun();
        }
    }

    private Optional<Again> attempt(Assignment job, BooleanSupplier stopping) {
        RunRef run = job.request().run();
        RunChannel channel = null;
        try {
            channel = new RunChannel(job, peers.owner(run.owner()), publisher, clock, stopping);
            LOG.infof(
                    "Attempt %d of run %s starts after update %d",
                    job.request().attempt(), run.runId(), channel.sent());
            channel.end(
                    job.postponements() >= MAX_POSTPONEMENTS
                            ? Ending.failed(
                                    "The run was put off " + job.postponements() + " times. The worker's log says why.")
                            : work(channel));
        } catch (RunChannel.Unwanted over) {
            LOG.debugf("Attempt %d of run %s is over", job.request().attempt(), run.runId());
            if (over.runHasEnded()) {
                leftovers.forEach(each -> each.clear(run.runId()));
            }
        } catch (Postponed postponed) {
            LOG.infof(
                    "Run %s goes on in %d s: %s", run.runId(), postponed.delay().toSeconds(), postponed.getMessage());
            // Waiting for the owner itself is not counted, however long it takes.
            Assignment next = channel == null
                    ? job
                    : job.postponedAfter(channel.sent(), !postponed.isForRoom() && !channel.hasProgressed());
            return Optional.of(new Again(next, postponed.delay()));
        }
        return Optional.empty();
    }

    private Ending work(RunChannel channel) {
        try {
            return Objects.requireNonNull(jobs.get(channel.plan().kind())).run(channel);
        } catch (Interruption notAFault) {
            throw notAFault;
        } catch (CancellationException interrupted) {
            throw Postponed.byShutdown();
        } catch (ModelUnavailableException unavailable) {
            return Ending.failed(String.valueOf(unavailable.getMessage()));
        } catch (RuntimeException | LinkageError fault) {
            LOG.errorf(
                    fault,
                    "Run %s fails, and keeps what it has stored",
                    channel.ref().runId());
            return Ending.failed("The worker met an unexpected error. Its log has the cause, under this run's id.");
        }
    }
}
