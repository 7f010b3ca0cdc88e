package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.call.PlatformApi;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Starts an actor run at most once. Apify has no idempotency key, so when its answer is lost the actor's latest runs are
 * searched for one with the same input, and only when there is none is it asked again.
 */
@Singleton
class Starter {
    private static final int TRIES = 3;
    private static final Duration CLOCKS_DIFFER_BY = Duration.ofSeconds(30);

    private final ApifyApi api;
    private final Launches launches;
    private final Clock clock;
    private final Duration timeout;

    /** How long a request may take to show among the actor's runs. */
    private final Duration settling;

    Starter(
            ApifyApi api,
            Launches launches,
            Clock clock,
            @ConfigProperty(name = "earshot.apify.timeout", defaultValue = "PT15M") Duration timeout,
            @ConfigProperty(name = "earshot.apify.settling-time", defaultValue = "PT10S") Duration settling) {
        this.api = api;
        this.launches = launches;
        this.clock = clock;
        this.timeout = timeout;
        this.settling = settling;
    }

    /** How long Apify lets an actor run. */
    Duration timeout() {
        return timeout;
    }

    /** The id of the launch's actor run. */
    String start(Errand errand, Launch first) throws Refusal {
        Launch launch = first;
        String doubt = "";
        for (int tried = 0; launch.actorRunId() == null; tried++) {
            if (launch.requestedAt() != null) {
                Postponed.sleep(settling);
                Optional<String> found = find(launch);
                if (found.isPresent()) {
                    return found.get();
                }
            }
            if (tried == TRIES) {
                launches.withdraw(launch);
                throw Refusal.failed("The actor could not be started. " + doubt);
            }
            errand.check().run();
            try {
                request(launch);
            } catch (PlatformApi.InDoubt lost) {
                doubt = String.valueOf(lost.getMessage());
            }
            launch = launches.reread(launch).orElseThrow(() -> Refusal.failed("The actor could not be started."));
        }
        return launch.actorRunId();
    }

    /** The actor run that a request with a lost answer started, if it started one. */
    Optional<String> find(Launch launch) throws Refusal {
        Instant requestedAt = launch.requestedAt();
        if (launch.actorRunId() != null || requestedAt == null) {
            return Optional.ofNullable(launch.actorRunId());
        }
        try {
            for (ApifyApi.ActorRun run : api.startedSince(launch.actor(), requestedAt.minus(CLOCKS_DIFFER_BY))) {
                if (holds(api.inputOf(run), launch.input()) && launches.started(launch, run.id())) {
                    return Optional.of(run.id());
                }
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            throw refusal.causing("Whether the actor started is not known, so it was not paid for again.");
        }
    }

    private void request(Launch launch) throws Refusal, PlatformApi.InDoubt {
        if (!launches.claim(launch, clock.instant())) {
            return;
        }
        try {
            launches.started(launch, api.start(launch, timeout).id());
        } catch (Refusal refusal) {
            launches.withdraw(launch);
            throw refusal.hasStatus(403, 404)
                    ? refusal.causing("The actor " + launch.actor() + " cannot be run.")
                    : refusal;
        }
    }

    /** Apify adds the actor's defaults to an input, at any depth. */
    private static boolean holds(JsonNode stored, JsonNode sent) {
        if (sent.isObject()) {
            return sent.propertyStream().allMatch(field -> holds(stored.path(field.getKey()), field.getValue()));
        }
        return sent.isArray()
                ? stored.size() == sent.size()
                        && IntStream.range(0, sent.size()).allMatch(i -> holds(stored.path(i), sent.path(i)))
                : sent.asText().equals(stored.asText());
    }
}
