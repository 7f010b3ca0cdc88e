package dev.earshot.gateway.ratelimit;

import dev.earshot.kit.api.ApiException;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** A token bucket for each key and each user, in this copy's memory. It holds one second's worth, and refills evenly. */
@Singleton
public class RateLimits {
    private final Map<Allowance, Bucket> buckets = new ConcurrentHashMap<>();
    private final int defaultRate;

    private record Allowance(String holderId, int perSecond) {
        Bucket newBucket() {
            return Bucket.builder()
                    .addLimit(limit -> limit.capacity(perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                    .build();
        }
    }

    RateLimits(@ConfigProperty(name = "earshot.requests-per-second") int defaultRate) {
        this.defaultRate = defaultRate;
    }

    /** Counts one call, and says in the answer's headers what is left. Throws the 429 when nothing was. */
    public void admit(String holderId, @Nullable Integer perSecond, MultiMap answerHeaders) {
        var allowance = new Allowance(holderId, perSecond == null ? defaultRate : perSecond);
        ConsumptionProbe probe =
                buckets.computeIfAbsent(allowance, Allowance::newBucket).tryConsumeAndReturnRemaining(1);
        answerHeaders
                .set("RateLimit-Limit", String.valueOf(allowance.perSecond()))
                .set("RateLimit-Remaining", String.valueOf(probe.getRemainingTokens()))
                .set("RateLimit-Reset", wholeSeconds(probe.getNanosToWaitForReset()));
        if (!probe.isConsumed()) {
            answerHeaders.set("Retry-After", wholeSeconds(probe.getNanosToWaitForRefill()));
            throw ApiException.tooManyRequests(
                    "This key or user may make " + allowance.perSecond() + " requests a second.");
        }
    }

    private static String wholeSeconds(long nanos) {
        return String.valueOf((long) Math.ceil(nanos / 1e9));
    }
}
