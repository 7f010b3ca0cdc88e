package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Waits for an actor run to end, and takes what it stored, however it ended. */
@Singleton
class Reaper {
    private static final Duration POLL = Duration.ofMillis(500);

    /** Beyond Apify's own time-out, for a run that waits in its queue. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    /** The rows are paid for, so an outage is waited out for longer than elsewhere. */
    private static final int TRIES = 6;

    /** An actor stops just short of its cap. */
    private static final BigDecimal NEARLY = new BigDecimal("0.95");

    /** What a row counts for when Apify states no cost: more than any of the default actors asks. */
    private static final BigDecimal DEAREST_ROW = new BigDecimal("0.01");

    private final ApifyApi api;
    private final Starter starter;
    private final Launches launches;
    private final ApifyTimes times;
    private final Clock clock;

    Reaper(ApifyApi api, Starter starter, Launches launches, ApifyTimes times, Clock clock) {
        this.api = api;
        this.starter = starter;
        this.launches = launches;
        this.times = times;
        this.clock = clock;
    }

    Harvest reap(Errand errand, Launch launch) throws Refusal {
        String id = starter.start(errand, launch);
        List<JsonNode> rows = new ArrayList<>();
        ApifyApi.ActorRun run;
        try {
            run = ended(errand, id);
        } catch (Refusal unknown) {
            // It stays unsettled, and so is aborted when its run ends.
            Fetched.one(ApifyApi.rowsOfRun(id), path -> api.readRows(path, launch.maxItems(), rows));
            return harvest(launch, rows, unknown.causing("How the actor run " + id + " ended is not known."));
        }
        try {
            // Notices and reactions take up rows too.
            patiently(errand, run.rows(), path -> api.readRows(path, 2 * launch.maxItems(), rows));
        } catch (Refusal unread) {
            launches.settle(launch, Objects.requireNonNullElse(run.cost(), launch.allowance()));
            return harvest(launch, rows, unread);
        }
        BigDecimal cost = costOf(run)
                .orElse(DEAREST_ROW.multiply(BigDecimal.valueOf(rows.size())).min(launch.allowance()));
        launches.settle(launch, cost);
        Harvest harvest = harvest(launch, rows, null);
        return harvest.isFull() ? harvest : harvest(launch, rows, shortfall(launch, run, rows));
    }

    private ApifyApi.ActorRun ended(Errand errand, String id) throws Refusal {
        Instant deadline = clock.instant().plus(times.actorRun()).plus(GRACE);
        ApifyApi.ActorRun run = patiently(errand, id, api::await);
        while (!run.hasEnded()) {
            if (clock.instant().isAfter(deadline)) {
                return api.abort(id);
            }
            errand.check().run();
            Postponed.sleep(POLL);
            run = patiently(errand, id, api::await);
        }
        return run;
    }

    /** The first answer after a run's end may not count all that it cost, so Apify is asked once more. */
    private Optional<BigDecimal> costOf(ApifyApi.ActorRun run) {
        try {
            return Optional.ofNullable(api.await(run.id()).cost());
        } catch (Refusal refusal) {
            return Optional.ofNullable(run.cost());
        }
    }

    private <T> T patiently(Errand errand, String subject, Fetched.Call<String, T> call) throws Refusal {
        for (int tried = 1; ; tried++) {
            try {
                return call.with(subject);
            } catch (Refusal refusal) {
                if (tried == TRIES || refusal.outcome() != Outcome.FAILED || refusal.hasStatus(400, 404)) {
                    throw refusal;
                }
            }
            errand.check().run();
            Postponed.sleep(times.settling());
        }
    }

    private static Harvest harvest(Launch launch, List<JsonNode> rows, @Nullable Refusal shortfall) {
        List<JsonNode> results =
                rows.stream().filter(row -> Filler.of(row).isEmpty()).toList();
        return new Harvest(results, rows.size() - results.size(), results.size() >= launch.maxItems(), shortfall);
    }

    private @Nullable Refusal shortfall(Launch launch, ApifyApi.ActorRun run, List<JsonNode> rows) {
        String actor = "The actor " + launch.actor();
        if (run.cost() != null && run.cost().compareTo(launch.allowance().multiply(NEARLY)) >= 0) {
            return Refusal.throttled(
                    "%s has spent its quota, the $%s that was its share of EARSHOT_APIFY_MAX_CHARGE_USD."
                            .formatted(actor, launch.allowance().toPlainString()),
                    null);
        }
        if (!run.status().equals("SUCCEEDED")) {
            return Refusal.failed("%s did not finish: its run %s is %s.".formatted(actor, run.id(), run.status()));
        }
        if (firstOf(Filler.DEMO, rows).isPresent()) {
            return Refusal.blocked(
                    actor + " sent demo rows in place of data: the Apify account's plan does not allow it.");
        }
        return firstOf(Filler.ERROR, rows)
                .map(row -> Refusal.partial(actor + " reported an error."
                        + api.quoted(Fields.first(row, "/errorDescription", "/error/message", "/error"))))
                .orElse(null);
    }

    private static Optional<JsonNode> firstOf(Filler kind, List<JsonNode> rows) {
        return rows.stream()
                .filter(row -> Filler.of(row).equals(Optional.of(kind)))
                .findFirst();
    }
}
