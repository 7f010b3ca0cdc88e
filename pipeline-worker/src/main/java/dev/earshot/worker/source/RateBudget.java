package dev.earshot.worker.source;

import dev.earshot.worker.job.Postponed;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Holds this worker's calls to a platform back for as long as the platform's headers ask. */
final class RateBudget {
    /** A longer pause gives the job's thread to other runs. */
    private static final Duration WORTH_SLEEPING = Duration.ofSeconds(10);

    /** A longer pause is a spent quota, which a run does not wait for. */
    private static final Duration WORTH_WAITING = Duration.ofMinutes(15);

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(\\.\\d+)?");

    private final String platform;
    private final Clock clock;
    private Instant pausedUntil = Instant.EPOCH;

    RateBudget(String platform, Clock clock) {
        this.platform = platform;
        this.clock = clock;
    }

    void awaitTurn() throws Refusal {
        Duration pause = pause();
        if (pause.compareTo(WORTH_WAITING) > 0) {
            throw Refusal.throttled(
                    "%s's quota is spent for the next %d minutes.".formatted(platform, pause.toMinutes()), null);
        }
        if (pause.compareTo(WORTH_SLEEPING) > 0) {
            throw Refusal.throttled(
                    "%s's rate limit is reached for the next %d s.".formatted(platform, pause.toSeconds()), pause);
        }
        if (!pause.isNegative()) {
            Postponed.sleep(pause);
        }
    }

    synchronized void learnFrom(int status, HttpHeaders headers) {
        boolean refused = status == 429 || status == 503;
        boolean spent = number(headers, "x-ratelimit-remaining")
                .filter(left -> left < 1)
                .isPresent();
        Optional<Instant> retryAt = refused ? retryAt(headers) : Optional.empty();
        Optional<Instant> resetAt = spent || status == 429 ? inSeconds(headers, "x-ratelimit-reset") : Optional.empty();
        retryAt.or(() -> resetAt).filter(pausedUntil::isBefore).ifPresent(until -> pausedUntil = until);
    }

    private synchronized Duration pause() {
        return Duration.between(clock.instant(), pausedUntil);
    }

    private Optional<Instant> retryAt(HttpHeaders headers) {
        return inSeconds(headers, "retry-after")
                .or(() -> headers.firstValue("retry-after").flatMap(RateBudget::httpDate));
    }

    private Optional<Instant> inSeconds(HttpHeaders headers, String name) {
        return number(headers, name).map(seconds -> clock.instant().plusMillis(Math.round(seconds * 1000)));
    }

    private static Optional<Double> number(HttpHeaders headers, String name) {
        return headers.firstValue(name).filter(DECIMAL.asMatchPredicate()).map(Double::valueOf);
    }

    private static Optional<Instant> httpDate(String value) {
        try {
            return Optional.of(ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
