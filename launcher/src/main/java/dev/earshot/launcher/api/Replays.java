package dev.earshot.launcher.api;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operator's routes for replays. */
public record Replays(Api api) {
    private static final String PATH = "/admin/v1/replays";

    /** The total is null until it is this replay's turn. */
    public record Replay(
            String id,
            String topic,
            String status,
            long events,
            long skipped,
            @Nullable Long total,
            @Nullable String error) {
        boolean hasEnded() {
            return !status.equals("working");
        }

        /** Throws for one that failed. */
        public String summary() {
            if (error != null) {
                throw new Failure("The replay of " + topic + " failed. " + error);
            }
            return "%s: %s applied".formatted(topic, Text.count(events, "event"))
                    + (skipped == 0
                            ? ""
                            : ", and %d skipped that are unusable or of unknown accounts".formatted(skipped));
        }
    }

    /** Told how a replay stands, a few times a second. It also does the waiting in between. */
    @FunctionalInterface
    public interface Watcher {
        void see(long done, long total) throws IOException, InterruptedException;
    }

    private record Span(String topic, String from, @Nullable String to) {}

    public Replay start(String topic, Instant from, @Nullable Instant to) throws IOException, InterruptedException {
        return api.post(PATH, new Span(topic, from.toString(), to == null ? null : to.toString()), Replay.class);
    }

    /** Follows a replay to its end. It outlives the restart of a service, so this does too. */
    public Replay follow(Replay started, Watcher watcher) throws IOException, InterruptedException {
        Replay replay = started;
        while (!replay.hasEnded()) {
            replay = Refusal.despitePassingOnes(
                    "replay " + started.id(),
                    () -> api.get(PATH + "/" + Api.encode(started.id()), Replay.class),
                    () -> watcher.see(0, 0));
            watcher.see(replay.events() + replay.skipped(), Objects.requireNonNullElse(replay.total(), 0L));
        }
        return replay;
    }
}
