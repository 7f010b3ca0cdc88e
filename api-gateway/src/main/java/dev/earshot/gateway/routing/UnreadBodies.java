package dev.earshot.gateway.routing;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/**
 * Deals with a body that was answered before it was read. Many clients read no answer until they have sent everything,
 * so closing at once would show them a broken connection in place of the error.
 */
final class UnreadBodies {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private UnreadBodies() {}

    static void discardAfterAnswer(RoutingContext context) {
        context.addEndHandler(answered -> {
            if (answered.succeeded() && !context.request().isEnded()) {
                discard(context);
            }
        });
    }

    private static void discard(RoutingContext context) {
        HttpServerRequest request = context.request();
        long timer = context.vertx()
                .setTimer(PATIENCE.toMillis(), expired -> request.connection().close());
        request.handler(ignored -> {})
                .endHandler(ended -> context.vertx().cancelTimer(timer))
                .resume();
    }
}
