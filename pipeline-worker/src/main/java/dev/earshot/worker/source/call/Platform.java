package dev.earshot.worker.source.call;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Hashes;
import dev.earshot.worker.source.Refusal;
import java.time.Duration;
import java.util.Optional;

/**
 * How one platform, or one endpoint of it, is to be called.
 *
 * @param name as reports name it
 * @param budget calls with the same budget share a rate limit and their connections
 * @param concurrency for each worker
 * @param spacing the least time between two calls, where no header states it
 */
public record Platform(String name, String budget, int concurrency, Duration spacing, Errors errors) {
    /** Knows the errors that mean more than their status says, such as a spent quota. */
    @FunctionalInterface
    public interface Errors {
        Optional<Refusal> explain(int status, JsonNode body);
    }

    public static Platform named(String name) {
        return new Platform(name, name, 2 * Fetched.CONCURRENCY, Duration.ZERO, (status, body) -> Optional.empty());
    }

    /** For a platform that counts each endpoint, or each credential, apart. Only a hash of it is stored. */
    public Platform countedFor(String endpointOrCredential) {
        return new Platform(name, budget + "/" + Hashes.of(endpointOrCredential), concurrency, spacing, errors);
    }

    public Platform atMost(int callsAtOnce) {
        return new Platform(name, budget, callsAtOnce, spacing, errors);
    }

    public Platform spacedBy(Duration time) {
        return new Platform(name, budget, 1, time, errors);
    }

    public Platform withErrors(Errors known) {
        return new Platform(name, budget, concurrency, spacing, known);
    }
}
