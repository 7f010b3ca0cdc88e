package dev.earshot.worker.source.apify;

import dev.earshot.worker.job.Leftovers;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/**
 * Buys actor runs for a run, within its cap and never twice. What an earlier try of the job has ordered is found by its
 * subjects, however they are batched this time.
 */
@Singleton
class Purchases implements Leftovers {
    private static final Logger LOG = Logger.getLogger(Purchases.class);

    /** A small plan has the memory for no more. */
    private static final int AT_ONCE = 3;

    private final ApifyApi api;
    private final ActorSettings settings;
    private final Launches launches;
    private final Starter starter;
    private final Reaper reaper;

    /** The runs that are buying on this worker. */
    private final Set<String> buying = ConcurrentHashMap.newKeySet();

    /**
     * @param task tells apart things that are bought for the same subjects
     * @param order makes the order for those of the subjects that have none yet
     */
    record Need(String task, List<String> subjects, Fetched.Call<List<String>, Order> order) {}

    Purchases(ApifyApi api, ActorSettings settings, Launches launches, Starter starter, Reaper reaper) {
        this.api = api;
        this.settings = settings;
        this.launches = launches;
        this.starter = starter;
        this.reaper = reaper;
    }

    /** A run's callers take turns, or the first would reserve all that is left of its cap and the others find none. */
    List<Harvest> buy(Errand errand, List<Need> needs) {
        while (!buying.add(errand.runId())) {
            errand.check().run();
            Postponed.sleep(Duration.ofSeconds(1));
        }
        try {
            return buyInWaves(errand, needs);
        } finally {
            buying.remove(errand.runId());
        }
    }

    /** The actors that run together share what is left of the cap; what they do not use goes to the next. */
    private List<Harvest> buyInWaves(Errand errand, List<Need> needs) {
        List<Harvest> harvests = new ArrayList<>();
        while (harvests.size() < needs.size()) {
            BigDecimal left = launches.left(errand.runId());
            int affordable = Math.max(
                    1,
                    left.divideToIntegralValue(Launches.LEAST_ALLOWANCE)
                            .min(BigDecimal.valueOf(AT_ONCE))
                            .intValue());
            List<Need> wave = needs.subList(harvests.size(), Math.min(needs.size(), harvests.size() + affordable));
            BigDecimal share = left.divide(BigDecimal.valueOf(wave.size()), 2, RoundingMode.DOWN);
            for (Fetched<Harvest> harvest : Fetched.all(wave, need -> buy(errand, need, share))) {
                try {
                    harvests.add(harvest.orThrow());
                } catch (Refusal refusal) {
                    harvests.add(Harvest.refused(refusal));
                }
            }
        }
        return harvests;
    }

    /** An actor that still runs for a run that has ended would go on costing. */
    @Override
    public void clear(String runId) {
        for (Launch launch : api.isSetUp() ? launches.unsettled(runId) : List.<Launch>of()) {
            try {
                Optional<String> running = starter.find(launch);
                if (running.isPresent()) {
                    api.abort(running.get());
                }
            } catch (Refusal refusal) {
                LOG.warnf("An actor of run %s may run on until its time-out or its cap: %s", runId, refusal.detail());
            }
        }
        launches.forget(runId);
    }

    private Harvest buy(Errand errand, Need need, BigDecimal share) {
        Harvest all = Harvest.NONE;
        List<String> uncovered = new ArrayList<>(need.subjects());
        try {
            for (Launch earlier : launches.covering(errand.runId(), need.task(), need.subjects())) {
                uncovered.removeAll(earlier.subjects());
                all = all.and(reaper.reap(errand, earlier));
            }
            if (uncovered.isEmpty()) {
                return all;
            }
            Order order = settings.applyTo(need.order().with(uncovered));
            return all.and(reaper.reap(errand, launches.add(errand.runId(), need.task(), uncovered, order, share)));
        } catch (Refusal refusal) {
            return Harvest.refused(refusal).and(all);
        }
    }
}
