package dev.earshot.kit.run;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.RunStatus;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run as its owner keeps it.
 *
 * @param key a short stand-in for the id, for tables with a row for each result
 * @param ending null until it has ended
 * @param stalledAttempts attempts in a row, the present one included, that have made no progress
 * @param storedCount the distinct posts or profiles that it stored
 */
public record Run(
        RunRef ref,
        long key,
        RunStatus status,
        RunPlan plan,
        RunState state,
        @Nullable Ending ending,
        Position position,
        int stalledAttempts,
        long storedCount,
        Instant createdAt,
        Instant updatedAt) {

    public String id() {
        return ref.runId();
    }

    public @Nullable String error() {
        return ending == null ? null : ending.error();
    }

    public boolean cancelled() {
        return ending != null && ending.cancelled();
    }

    public int attempt() {
        return position.attempt();
    }

    RunStanding standing() {
        return new RunStanding(status, position.attempt(), position.seq(), state);
    }

    /** Empty while it is unfinished. An ended run's {@code updatedAt} is the time of its end. */
    Optional<Event.RunEnded> ended() {
        return Optional.ofNullable(ending)
                .map(how -> new Event.RunEnded(
                        ref,
                        plan.kind().wireName(),
                        how,
                        standing(),
                        position.lastSeqs(),
                        storedCount,
                        plan.microCreditsFor(storedCount, state.llmPosts()),
                        updatedAt));
    }
}
