package dev.earshot.worker.job;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Progress;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.event.Publisher;
import dev.earshot.kit.observe.Traces;
import dev.earshot.kit.peer.Peer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One attempt's line to its run's owner: results go out in numbered updates, never far ahead of what is stored. */
public final class RunChannel {
    private static final int MAX_UPDATES_AHEAD = 4;
    private static final Duration POLL = Duration.ofMillis(40);
    /** The owner has batches to store meanwhile, and each question takes from its time. */
    private static final Duration POLL_FOR_ROOM = Duration.ofMillis(150);

    private static final Duration CATCHING_UP = Duration.ofSeconds(30);
    private static final Duration STANDING_KEPT_FOR = Duration.ofSeconds(2);

    /** After this long without progress the updates are taken for lost, and the job makes them again. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Event.RunRequested request;
    private final Peer owner;
    private final Publisher publisher;
    private final Clock clock;
    private final BooleanSupplier stopping;
    private final Progress atStart;

    private RunState state;
    private final long appliedAtStart;
    private long sent;
    private long applied;
    private volatile Instant lastAsked;
    private volatile boolean abandoned;

    /** The run has ended, or has moved on to another attempt: this job's work is not wanted. */
    static final class Unwanted extends Interruption {
        private static final long serialVersionUID = 1;

        private final boolean runHasEnded;

        Unwanted(boolean runHasEnded) {
            super("the attempt is over", null);
            this.runHasEnded = runHasEnded;
        }

        boolean runHasEnded() {
            return runHasEnded;
        }
    }

    RunChannel(Assignment job, Peer owner, Publisher publisher, Clock clock, BooleanSupplier stopping) {
        this.request = job.request();
        this.owner = owner;
        this.publisher = publisher;
        this.clock = clock;
        this.stopping = stopping;
        RunStanding standing = settledStanding(job, owner, clock);
        this.atStart = standing.state().progress();
        this.state = standing.state();
        this.sent = standing.seq();
        this.applied = standing.seq();
        this.appliedAtStart = standing.seq();
        this.lastAsked = clock.instant();
    }

    public RunRef ref() {
        return request.run();
    }

    public RunPlan plan() {
        return request.plan();
    }

    /** The state last sent; at first, the one to resume from. */
    public RunState state() {
        return state;
    }

    public <T> Optional<T> checkpoint(Class<T> type) {
        return Optional.ofNullable(state.checkpoint()).map(json -> Json.read(json, type));
    }

    public void send(RunState next, Results results) {
        if (lastAsked.plus(STANDING_KEPT_FOR).isBefore(clock.instant())) {
            ask();
        }
        awaitApplied(sent - MAX_UPDATES_AHEAD + 1, POLL_FOR_ROOM);
        state = next;
        publish(results, null);
    }

    /** Stops the job if its work is no longer wanted. Unlike the rest, it may be called from any thread. */
    public void requireWanted() {
        if (stopping.getAsBoolean()) {
            throw Postponed.byShutdown();
        }
        if (abandoned) {
            throw new Unwanted(false);
        }
        if (lastAsked.plus(STANDING_KEPT_FOR).isBefore(clock.instant())) {
            standingOf(request, owner);
            lastAsked = clock.instant();
        }
    }

    /** The job is failing or being put off, so its other threads stop when they next ask whether they are wanted. */
    public void abandon() {
        abandoned = true;
    }

    /** Notes completed steps, which travel with the next update or with the ending. */
    public void completed(String... steps) {
        for (String step : steps) {
            state = state.withStepCompleted(step, clock.instant());
        }
    }

    /** The job stays until the owner has the ending, so a lost update cannot leave the run unfinished. */
    void end(Ending ending) {
        publish(Results.NONE, ending);
        awaitApplied(sent, POLL);
    }

    /** Whether it has got further, and the owner has stored some of that. */
    boolean hasProgressed() {
        return state.progress().done() > atStart.done() && applied > appliedAtStart;
    }

    long sent() {
        return sent;
    }

    /** Lets the owner catch up with what was sent before a postponement, so that it is not collected twice. */
    private static RunStanding settledStanding(Assignment job, Peer owner, Clock clock) {
        Instant deadline = clock.instant().plus(CATCHING_UP);
        if (job.lost()) {
            giveUp(job.request(), owner);
        }
        RunStanding standing = standingOf(job.request(), owner);
        while (standing.seq() < job.sent() && clock.instant().isBefore(deadline)) {
            Postponed.sleep(POLL);
            standing = standingOf(job.request(), owner);
        }
        return standing;
    }

    /**
     * A worker that was taken for dead may only have been frozen. So its attempt is not taken over but replaced, and whatever
     * it sends when it wakes is ignored.
     */
    private static void giveUp(Event.RunRequested request, Peer owner) {
        RunRef run = request.run();
        Postponed.await(owner.delete(run.accountId(), RunStanding.attemptPath(run.runId(), request.attempt()))
                .onFailure(ApiException::isNotFound)
                .recoverWithNull());
    }

    private void publish(Results results, @Nullable Ending ending) {
        var update = new Event.RunUpdated(request.run(), request.attempt(), sent + 1, state, results, ending);
        Postponed.await(publisher.publish(Envelope.of(update, clock.instant(), Traces.current())));
        sent++;
    }

    private void awaitApplied(long seq, Duration poll) {
        Instant deadline = clock.instant().plus(PATIENCE);
        while (!stopping.getAsBoolean()) {
            if (applied >= seq || ask() >= seq) {
                return;
            }
            if (clock.instant().isAfter(deadline)) {
                throw new Postponed(
                        Duration.ZERO, "its owner has applied no update for " + PATIENCE.toSeconds() + " s");
            }
            Postponed.sleep(poll);
        }
        throw Postponed.byShutdown();
    }

    private long ask() {
        applied = standingOf(request, owner).seq();
        lastAsked = clock.instant();
        return applied;
    }

    private static RunStanding standingOf(Event.RunRequested request, Peer owner) {
        RunRef run = request.run();
        RunStanding standing =
                Postponed.await(owner.get(run.accountId(), RunStanding.path(run.runId()), RunStanding.class)
                        .onFailure(ApiException::isNotFound)
                        .transform(unknown -> new Unwanted(true)));
        if (standing.status().hasEnded() || standing.attempt() != request.attempt()) {
            throw new Unwanted(standing.status().hasEnded());
        }
        return standing;
    }
}
