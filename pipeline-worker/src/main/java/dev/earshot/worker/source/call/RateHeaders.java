package dev.earshot.worker.source.call;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.earshot.worker.source.Fields;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a rate limit from an answer's headers, in each platform's spelling. */
record RateHeaders(HttpHeaders headers, Instant now) {
    private static final List<String> PREFIXES = List.of("x-ratelimit-", "x-rate-limit-", "ratelimit-");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,13}(\\.\\d+)?");

    /** As a delay this would be thirty years; as a Unix time it is in 2001. */
    private static final double FIRST_UNIX_TIME = 1e9;

    Optional<Long> remaining() {
        return limit("remaining").filter(DECIMAL.asMatchPredicate()).map(text -> (long) Double.parseDouble(text));
    }

    Optional<Duration> untilReset() {
        return limit("reset").flatMap(this::until);
    }

    Optional<Duration> retryAfter() {
        return headers.firstValue("retry-after").flatMap(this::until);
    }

    private Optional<String> limit(String name) {
        return PREFIXES.stream()
                .flatMap(prefix -> headers.firstValue(prefix + name).stream())
                .findFirst();
    }

    /** A time is on the platform's clock, which need not agree with ours. */
    private Optional<Duration> until(String value) {
        if (DECIMAL.matcher(value).matches() && Double.parseDouble(value) < FIRST_UNIX_TIME) {
            return Optional.of(Duration.ofMillis(Math.round(Double.parseDouble(value) * 1000)));
        }
        Instant theirNow =
                headers.firstValue("date").flatMap(RateHeaders::httpDate).orElse(now);
        return Optional.ofNullable(Fields.time(TextNode.valueOf(value)))
                .or(() -> httpDate(value))
                .map(time -> Duration.between(theirNow, time));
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
