package dev.earshot.worker.job;

import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.kit.event.Publisher;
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

    /** A job that kills its worker would otherwise do so for ever. */
    private static final int MAX_CRASHES = 10;

    /** Ten minutes of another service's outage; or a question to it that always fails. */
    private static final int MAX_POSTPONEMENTS = 300;

    record Again(Assignment job, Duration delay) {}

    private final Map<RunKind, Job> jobs;
    private final List<Leftovers> leftovers;
    private final Peers peers;
    private final Publisher publisher;
    private final Clock clock;

    JobRunner(@All List<Job> jobs, @All List<Leftovers> leftovers, Peers peers, Publisher publisher, Clock clock) {
        this.jobs = jobs.stream().collect(Collectors.toUnmodifiableMap(Job::kind, job -> job));
        this.leftovers = leftovers;
        this.peers = peers;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Empty when the job is over. */
    Optional<Again> run(Assignment job, int crashes, BooleanSupplier stopping) {
        RunRef run = job.request().run();
        RunChannel channel = null;
        try {
            channel = new RunChannel(job, peers.owner(run.owner()), publisher, clock, stopping);
            Optional<Ending> hopeless = givingUp(job, crashes);
            channel.end(hopeless.isPresent() ? hopeless.get() : work(channel));
        } catch (RunChannel.Unwanted over) {
            LOG.debugf("Attempt %d of run %s is over", job.request().attempt(), run.runId());
            if (over.runHasEnded()) {
                leftovers.forEach(each -> each.clear(run.runId()));
            }
        } catch (Postponed postponed) {
            LOG.infof(
                    "Run %s goes on in %d s: %s", run.runId(), postponed.delay().toSeconds(), postponed.getMessage());
            // Waiting for the owner itself is not counted, however long it takes.
            return Optional.of(
                    new Again(channel == null ? job : job.postponedAfter(channel.sent()), postponed.delay()));
        }
        return Optional.empty();
    }

    private static Optional<Ending> givingUp(Assignment job, int crashes) {
        if (crashes >= MAX_CRASHES) {
            return Optional.of(Ending.failed("The worker stopped " + crashes + " times in a row during this run."));
        }
        if (job.postponements() >= MAX_POSTPONEMENTS) {
            return Optional.of(
                    Ending.failed("The run was put off " + job.postponements() + " times. The worker's log says why."));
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
