package dev.earshot.worker.source.call;

import dev.earshot.worker.job.Database;
import dev.earshot.worker.job.Leftovers;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One budget of calls for each credential, shared by all workers. A platform's headers fill it, and every call takes from
 * it before it is sent, so that calls in flight cannot overdraw it.
 */
@Singleton
public class RateBudgets implements Leftovers {
    /** A longer pause gives the job's thread to other runs. */
    private static final Duration WORTH_SLEEPING = Duration.ofSeconds(10);

    /** A longer pause is a spent quota, which a run does not wait for. */
    private static final Duration WORTH_WAITING = Duration.ofMinutes(15).plusSeconds(5);

    /** So that one wrong header cannot shut a platform out for good. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    /** Headers round a window's end, and answers take time to arrive. */
    private static final Duration SAME_WINDOW = Duration.ofSeconds(2);

    private final Database database;
    private final Clock clock;

    public RateBudgets(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    void awaitTurn(Platform platform) throws Refusal {
        for (Duration pause = take(platform); pause.toMillis() > 0; pause = take(platform)) {
            if (pause.compareTo(WORTH_WAITING) > 0) {
                throw Refusal.throttled(
                        "%s's quota is spent for the next %d minutes.".formatted(platform.name(), pause.toMinutes()),
                        null);
            }
            if (pause.compareTo(WORTH_SLEEPING) > 0) {
                throw Refusal.throttled(
                        "%s's rate limit is reached for the next %d s.".formatted(platform.name(), pause.toSeconds()),
                        pause);
            }
            Postponed.sleep(pause);
        }
        if (!platform.spacing().isZero()) {
            pause(platform, platform.spacing());
        }
    }

    void learnFrom(Platform platform, int status, HttpHeaders headers) {
        var limit = new RateHeaders(headers, clock.instant());
        Optional<Duration> retryAfter = limit.retryAfter().filter(delay -> status == 429 || status == 503);
        if (retryAfter.isPresent()) {
            pause(platform, retryAfter.get());
            return;
        }
        // A 429 with calls left comes from some other, shorter limit.
        Optional<Long> remaining = limit.remaining().or(() -> status == 429 ? Optional.of(0L) : Optional.empty());
        remaining.ifPresent(calls -> limit.untilReset().ifPresent(window -> count(platform, calls, window)));
    }

    void pause(Platform platform, Duration time) {
        database.update("""
                INSERT INTO rate_budget AS b (name, paused_until) VALUES (?, ?)
                ON CONFLICT (name) DO UPDATE SET paused_until = greatest(b.paused_until, excluded.paused_until)""", platform.budget(), after(time));
    }

    /** The budgets of servers that users named would otherwise pile up. */
    @Override
    public void clear(String runId) {
        database.update("DELETE FROM rate_budget WHERE greatest(resets_at, paused_until) < ?", clock.instant());
    }

    /** Takes a call from the budget, or says how long to wait for one. */
    private Duration take(Platform platform) {
        Instant now = clock.instant();
        return database
                .query(
                        """
                WITH budget AS (SELECT * FROM rate_budget WHERE name = ? FOR UPDATE),
                     taken AS (UPDATE rate_budget r SET remaining = r.remaining - 1
                               FROM budget b WHERE r.name = b.name AND b.remaining > 0 AND b.paused_until <= ?)
                SELECT greatest(paused_until, CASE WHEN remaining = 0 THEN resets_at END) FROM budget""",
                        row -> Duration.between(
                                now, row.getObject(1, OffsetDateTime.class).toInstant()),
                        platform.budget(),
                        now)
                .stream()
                .findFirst()
                .orElse(Duration.ZERO);
    }

    /** Answers arrive out of order, so within a window the count only falls. */
    private void count(Platform platform, long remaining, Duration window) {
        Instant resetsAt = after(window);
        int newWindows = database.update(
                """
                INSERT INTO rate_budget AS b (name, remaining, resets_at) VALUES (?, ?, ?)
                ON CONFLICT (name) DO UPDATE SET remaining = excluded.remaining, resets_at = excluded.resets_at
                WHERE b.resets_at < ?""",
                platform.budget(),
                remaining,
                resetsAt,
                Collections.max(List.of(clock.instant(), resetsAt.minus(SAME_WINDOW))));
        if (newWindows == 0) {
            database.update(
                    "UPDATE rate_budget SET remaining = least(remaining, ?) WHERE name = ? AND resets_at <= ?",
                    remaining,
                    platform.budget(),
                    resetsAt.plus(SAME_WINDOW));
        }
    }

    private Instant after(Duration time) {
        return clock.instant().plus(time.compareTo(LONGEST_PAUSE) > 0 ? LONGEST_PAUSE : time);
    }
}
