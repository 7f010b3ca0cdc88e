package dev.earshot.worker.source.call;

import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Opens platforms' APIs. Those with the same budget share their connections. */
@Singleton
public class PlatformApis {
    /** Users can name any number of servers, and each has a budget. */
    private static final int MAX_BUDGETS = 2000;

    static final int MAX_REDIRECTS = 5;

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

    /** For a host that is no platform's, such as a feed's. */
    public PlatformApi openHost(URI address) {
        return open(Platform.named(String.valueOf(address.getAuthority()).toLowerCase(Locale.ROOT))
                .atMost(Servers.CONCURRENCY));
    }

    /**
     * Follows redirects. Where one leads is not the operator's choice: it must pass the address guard, gets no credential,
     * and answers for its own host's budget.
     */
    public OutsideAnswer follow(PlatformApi first, OutsideRequest request) throws Refusal {
        OutsideAnswer answer = first.send(request);
        for (int redirects = 0; answer.redirect().isPresent(); redirects++) {
            if (redirects == MAX_REDIRECTS) {
                throw Refusal.failed("%s redirects more than %d times."
                        .formatted(request.address().getHost(), MAX_REDIRECTS));
            }
            URI next = answer.redirect().get();
            answer = openHost(next)
                    .send(OutsideRequest.toUsers(next)
                            .with("Accept", request.headers().getOrDefault("Accept", "*/*")));
        }
        return answer;
    }
}
