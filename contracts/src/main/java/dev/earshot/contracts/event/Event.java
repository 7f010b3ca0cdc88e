package dev.earshot.contracts.event;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that happened, told to other services through Kafka. */
public sealed interface Event {
    String topic();

    /** Events with one key stay in order. */
    String key();

    /** The owner wants a worker to make this attempt at a run. Attempts count from 1. */
    record RunRequested(RunRef run, int attempt, RunPlan plan) implements Event {
        @Override
        public String topic() {
            return run.owner().requestedTopic();
        }

        @Override
        public String key() {
            return run.runId();
        }
    }

    /**
     * A worker's results, with the state to resume from once they are stored.
     *
     * @param seq counts from 1 within an attempt, without gaps
     * @param ending set on the attempt's last update
     */
    record RunUpdated(
            RunRef run,
            int attempt,
            long seq,
            RunState state,
            Results results,
            @Nullable Ending ending) implements Event {
        @Override
        public String topic() {
            return run.owner().updatesTopic();
        }

        @Override
        public String key() {
            return run.runId();
        }
    }

    /** Keyed by container, like every change, so that a run's events follow its container's creation. */
    record RunAccepted(RunRef run, RunPlan plan, Instant createdAt) implements Event {
        @Override
        public String topic() {
            return run.owner().changesTopic();
        }

        @Override
        public String key() {
            return run.containerId();
        }
    }

    /**
     * The one event that ends a run, whatever the cause. The ledger settles on it.
     *
     * @param kind a {@link RunKind}'s name, as text so that a reader settles a kind that is newer than itself
     * @param last the last update that was applied; later ones were ignored
     * @param lastSeqs the same for each of its attempts
     */
    record RunEnded(
            RunRef run,
            String kind,
            Ending ending,
            RunStanding last,
            Map<Integer, Long> lastSeqs,
            long storedCount,
            long microCredits,
            Instant endedAt)
            implements Event {
        /** An event of an earlier release has no {@code lastSeqs}. */
        public RunEnded {
            lastSeqs = Objects.requireNonNullElseGet(lastSeqs, () -> Map.of(last.attempt(), last.seq()));
        }

        public RunEnded(
                RunRef run,
                String kind,
                Ending ending,
                RunStanding last,
                long storedCount,
                long microCredits,
                Instant endedAt) {
            this(run, kind, ending, last, Map.of(last.attempt(), last.seq()), storedCount, microCredits, endedAt);
        }

        @Override
        public String topic() {
            return run.owner().changesTopic();
        }

        @Override
        public String key() {
            return run.containerId();
        }
    }

    /**
     * An account may no longer store this person.
     *
     * @param person a keyed hash of the account, the source and the handle
     */
    record PersonErased(String accountId, Source source, String person, Instant erasedAt) implements Event {
        @Override
        public String topic() {
            return Topics.ERASURES;
        }

        @Override
        public String key() {
            return person;
        }
    }

    /** A dataset or an audience dataset was created, renamed or deleted. */
    record ContainerChanged(
            RunOwner owner,
            String accountId,
            String containerId,
            Change change,
            @Nullable String name,
            Instant changedAt)
            implements Event {

        public enum Change implements WireEnum {
            CREATED,
            RENAMED,
            DELETED
        }

        @Override
        public String topic() {
            return owner.changesTopic();
        }

        @Override
        public String key() {
            return containerId;
        }
    }
}
