package dev.earshot.kit.run;

import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Whether a restored database is being caught up by replay. Until that is done it is behind the events, so nothing may be
 * concluded from it: no run is lost or unknown, and nothing is ready to be purged. As a predicate, it holds back a timer.
 */
@Singleton
public class CatchingUp implements Scheduled.SkipPredicate {
    private static final Logger LOG = Logger.getLogger(CatchingUp.class);

    private final boolean on;
    private final Scheduled.ApplicationNotRunning notRunning;

    CatchingUp(@ConfigProperty(name = "earshot.catching-up") boolean on, Scheduled.ApplicationNotRunning notRunning) {
        this.on = on;
        this.notRunning = notRunning;
    }

    boolean isOn() {
        return on;
    }

    @Override
    public boolean test(ScheduledExecution execution) {
        return on || notRunning.test(execution);
    }

    @Scheduled(every = "1m")
    void remind() {
        if (on) {
            LOG.warn("No run goes on while EARSHOT_CATCHING_UP is true. Unset it when the replays have completed");
        }
    }
}
