package dev.earshot.worker.source.apify;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How long things at Apify may take. */
@Singleton
class ApifyTimes {
    private final Duration actorRun;
    private final Duration settling;
    private final Duration call;

    ApifyTimes(
            @ConfigProperty(name = "earshot.apify.timeout", defaultValue = "PT15M") Duration actorRun,
            @ConfigProperty(name = "earshot.apify.settling-time", defaultValue = "PT10S") Duration settling,
            @ConfigProperty(name = "earshot.outside-timeout") Duration call) {
        this.actorRun = actorRun;
        this.settling = settling;
        this.call = call;
    }

    Duration actorRun() {
        return actorRun;
    }

    /** The wait after a call has failed, in which a start can show among the actor's runs and an outage can pass. */
    Duration settling() {
        return settling;
    }

    Duration call() {
        return call;
    }
}
