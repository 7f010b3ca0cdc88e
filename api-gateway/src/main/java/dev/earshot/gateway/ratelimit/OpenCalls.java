package dev.earshot.gateway.ratelimit;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Limits the calls that an account has open at once, so that its long waits cannot take every connection to a service. */
@Singleton
public class OpenCalls {
    static final int LIMIT = 256;

    private final Map<String, Integer> open = new ConcurrentHashMap<>();

    /** Counts the request until it is answered or its client leaves. */
    public void enter(RoutingContext request) {
        Runnable leave = enter(Caller.of(request).accountId());
        request.addEndHandler(ended -> leave.run());
    }

    /** Counts a call until the returned action is run, or throws the 429. */
    public Runnable enter(String accountId) {
        Runnable leave = () -> open.computeIfPresent(accountId, (id, count) -> count == 1 ? null : count - 1);
        if (open.merge(accountId, 1, Integer::sum) > LIMIT) {
            leave.run();
            throw ApiException.tooManyRequests("This account has " + LIMIT + " calls open, which is its limit.");
        }
        return leave;
    }
}
