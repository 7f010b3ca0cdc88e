package dev.earshot.gateway.routing;

import java.time.Duration;

/** How long a service may take to answer, counted from the end of the request. */
public final class Patience {
    /** It allows for the longest wait for a run. */
    private static final Duration USUAL = Duration.ofSeconds(90);

    /** For storing the largest upload, and for the assistant's longest turn. */
    private static final Duration LONG = Duration.ofMinutes(10);

    private Patience() {}

    public static Duration forPath(String path) {
        return BodyLimit.of(path) == BodyLimit.UPLOAD || path.matches("/v1/ask/?") ? LONG : USUAL;
    }
}
