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
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    private final ApifyTimes times;

    Starter(ApifyApi api, Launches launches, Clock clock, ApifyTimes times) {
        this.api = api;
        this.launches = launches;
        this.clock = clock;
        this.times = times;
    }

    /** The id of the launch's actor run. */
    String start(Errand errand, Launch first) throws Refusal {
        Launch launch = first;
        Instant ownClaim = null;
        String doubt = "";
        for (int tried = 0; ; launch = reread(launch)) {
            errand.check().run();
            if (launch.actorRunId() == null && launch.requestedAt() != null) {
                Postponed.sleep(times.settling());
            }
            Optional<String> found = find(launch);
            if (found.isPresent()) {
                return found.get();
            }
            if (mayBeUnderWay(launch, ownClaim)) {
                continue;
            }
            if (tried++ == TRIES) {
                launches.withdraw(launch, Objects.requireNonNull(launch.requestedAt()));
                throw Refusal.failed("The actor could not be started. " + doubt);
            }
            ownClaim = clock.instant().truncatedTo(ChronoUnit.MICROS);
            try {
                request(launch, ownClaim);
            } catch (PlatformApi.InDoubt lost) {
                doubt = String.valueOf(lost.getMessage());
            }
        }
    }

    /** The launch's actor run; also one that a request with a lost answer started. */
    Optional<String> find(Launch launch) throws Refusal {
        if (launch.actorRunId() != null || launch.requestedAt() == null) {
            return Optional.ofNullable(launch.actorRunId());
        }
        try {
            for (ApifyApi.ActorRun run :
                    api.startedSince(launch.actor(), launch.orderedAt().minus(CLOCKS_DIFFER_BY))) {
                if (holds(api.inputOf(run), launch.input()) && launches.started(launch, run.id())) {
                    return Optional.of(run.id());
                }
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            throw refusal.causing("Whether the actor started is not known, so it was not paid for again.");
        }
    }

    /** Another worker's request can stay open for as long as any call may. */
    private boolean mayBeUnderWay(Launch launch, @Nullable Instant ownClaim) {
        Instant claim = launch.requestedAt();
        return claim != null
                && !claim.equals(ownClaim)
                && clock.instant().isBefore(claim.plus(times.call()).plus(times.settling()));
    }

    private void request(Launch launch, Instant claim) throws Refusal, PlatformApi.InDoubt {
        if (!launches.claim(launch, claim)) {
            return;
        }
        try {
            launches.started(launch, api.start(launch, times.actorRun()).id());
        } catch (Refusal refusal) {
            launches.withdraw(launch, claim);
            throw refusal.hasStatus(403, 404)
                    ? refusal.causing("The actor " + launch.actor() + " cannot be run.")
                    : refusal;
        }
    }

    private Launch reread(Launch launch) throws Refusal {
        return launches.reread(launch).orElseThrow(() -> Refusal.failed("The actor could not be started."));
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
