package dev.earshot.gateway.ratelimit;

import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Secrets;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Limits what anybody may try without a credential. The counts are in PostgreSQL, so more copies allow no more. */
@Singleton
public class Throttles {
    private final Pool pool;
    private final Secrets secrets;

    /** So many attempts in a window that opens with the first. */
    public record Limit(String name, int attempts, Duration window) {
        public Attempt by(String subject) {
            return new Attempt(this, subject);
        }
    }

    public record Attempt(Limit limit, String subject) {}

    private record Count(int attempts, int secondsLeft) {}

    Throttles(Pool pool, Secrets secrets) {
        this.pool = pool;
        this.secrets = secrets;
    }

    /** Counts each in turn, and fails at the first that is past its limit, with a 429 and {@code Retry-After}. */
    public Uni<Void> admit(RoutingContext request, List<Attempt> attempts, String refusal) {
        return Steps.each(
                attempts,
                attempt -> count(attempt).invoke(count -> requireWithin(attempt.limit(), count, request, refusal)));
    }

    public Uni<Void> forgive(List<Attempt> attempts) {
        return Steps.each(
                attempts,
                attempt -> Sql.of(
                                "UPDATE throttle SET attempts = attempts - 1 WHERE subject = ? AND attempts > 0",
                                keyOf(attempt))
                        .run(pool));
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purge() {
        return Chores.run(
                "Purging counts of attempts",
                Sql.of("DELETE FROM throttle WHERE ends_at < now()").run(pool));
    }

    /** Those past the limit do not add up, so that forgiving the others leaves room again. */
    private Uni<Count> count(Attempt attempt) {
        return Sql.of(
                        """
                INSERT INTO throttle AS t (subject, attempts, ends_at) VALUES (?, 1, now() + make_interval(secs => ?::int))
                ON CONFLICT (subject) DO UPDATE
                SET attempts = CASE WHEN t.ends_at < now() THEN 1 ELSE least(t.attempts, ?) + 1 END,
                    ends_at = CASE WHEN t.ends_at < now() THEN excluded.ends_at ELSE t.ends_at END
                RETURNING attempts, ceil(extract(epoch FROM ends_at - now()))::int""",
                        keyOf(attempt),
                        (int) attempt.limit().window().toSeconds(),
                        attempt.limit().attempts())
                .one(pool, row -> new Count(row.getInteger(0), row.getInteger(1)));
    }

    private static void requireWithin(Limit limit, Count count, RoutingContext request, String refusal) {
        if (count.attempts() > limit.attempts()) {
            request.response().putHeader(HttpHeaders.RETRY_AFTER, String.valueOf(count.secondsLeft()));
            throw ApiException.tooManyRequests("%s Try again in %d min."
                    .formatted(refusal, Math.max(1, (count.secondsLeft() + 59) / 60)));
        }
    }

    /** People type passwords where the address belongs. */
    private String keyOf(Attempt attempt) {
        return secrets.hashFor("throttle/1").hexOf(attempt.limit().name() + "\n" + attempt.subject());
    }
}
