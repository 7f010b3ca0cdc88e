package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Waits for an actor run to end, and takes what it stored, however it ended. */
@Singleton
class Reaper {
    private static final Duration POLL = Duration.ofMillis(500);

    /** Beyond Apify's own time-out, for a run that waits in its queue. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    /** An actor stops just short of its cap. */
    private static final BigDecimal NEARLY = new BigDecimal("0.95");

    private final ApifyApi api;
    private final Starter starter;
    private final Launches launches;
    private final Clock clock;

    Reaper(ApifyApi api, Starter starter, Launches launches, Clock clock) {
        this.api = api;
        this.starter = starter;
        this.launches = launches;
        this.clock = clock;
    }

    Harvest reap(Errand errand, Launch launch) throws Refusal {
        ApifyApi.ActorRun run = ended(errand, starter.start(errand, launch));
        List<JsonNode> rows = new ArrayList<>();
        Refusal unread = null;
        try {
            // Notices and reactions take up rows too.
            api.readRows(run, 2 * launch.maxItems(), rows);
            run = api.await(run.id());
        } catch (Refusal refusal) {
            unread = refusal;
        }
        // The first answer after a run's end may not count all that it cost, so the later one is taken.
        Optional.ofNullable(run.cost()).ifPresent(cost -> launches.settle(launch, cost));
        List<JsonNode> results =
                rows.stream().filter(row -> Filler.of(row).isEmpty()).toList();
        boolean isFull = results.size() >= launch.maxItems();
        Refusal shortfall = isFull || unread != null ? unread : shortfall(launch, run, rows);
        return new Harvest(results, rows.size() - results.size(), isFull, shortfall);
    }

    private ApifyApi.ActorRun ended(Errand errand, String id) throws Refusal {
        Instant deadline = clock.instant().plus(starter.timeout()).plus(GRACE);
        ApifyApi.ActorRun run = api.await(id);
        while (!run.hasEnded()) {
            if (clock.instant().isAfter(deadline)) {
                return api.abort(id);
            }
            errand.check().run();
            Postponed.sleep(POLL);
            run = api.await(id);
        }
        return run;
    }

    private @Nullable Refusal shortfall(Launch launch, ApifyApi.ActorRun run, List<JsonNode> rows) {
        String actor = "The actor " + launch.actor();
        if (run.cost() != null && run.cost().compareTo(launch.allowance().multiply(NEARLY)) >= 0) {
            return launches.capReached();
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
