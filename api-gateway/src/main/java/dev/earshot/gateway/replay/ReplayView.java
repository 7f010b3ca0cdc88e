package dev.earshot.gateway.replay;

import dev.earshot.contracts.run.RunStatus;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A replay on the wire.
 *
 * @param events how many it has applied
 * @param skipped how many could not be read or stored, or belong to no account here
 * @param total null while it waits for its turn
 */
public record ReplayView(
        String id,
        String topic,
        Instant from,
        @Nullable Instant to,
        RunStatus status,
        long events,
        long skipped,
        @Nullable Long total,
        @Nullable String error,
        Instant createdAt) {
    static ReplayView of(Replay replay) {
        Optional<Replay.Progress> progress = Optional.ofNullable(replay.progress());
        return new ReplayView(
                replay.id(),
                replay.topic().name(),
                replay.from(),
                replay.to(),
                replay.status(),
                progress.map(Replay.Progress::events).orElse(0L),
                progress.map(Replay.Progress::skipped).orElse(0L),
                progress.map(Replay.Progress::total).orElse(null),
                replay.error(),
                replay.createdAt());
    }
}
