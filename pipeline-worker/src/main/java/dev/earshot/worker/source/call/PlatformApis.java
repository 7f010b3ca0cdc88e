package dev.earshot.worker.source.call;

import dev.earshot.kit.outside.OutsideClient;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Opens platforms' APIs. Those with the same budget share their connections. */
@Singleton
public class PlatformApis {
    /** Users can name any number of servers, and each has a budget. */
    private static final int MAX_BUDGETS = 2000;

    private final OutsideClient client;
    private final RateBudgets budgets;
    private final Map<String, Semaphore> connections = new LinkedHashMap<>(16, 0.75f, true);

    public PlatformApis(OutsideClient client, RateBudgets budgets) {
        this.client = client;
        this.budgets = budgets;
    }

    public synchronized PlatformApi open(Platform platform) {
        Semaphore shared =
                connections.computeIfAbsent(platform.budget(), budget -> new Semaphore(platform.concurrency(), true));
        if (connections.size() > MAX_BUDGETS) {
            connections.remove(connections.keySet().iterator().next());
        }
        return new PlatformApi(platform, client, budgets, shared);
    }
}
