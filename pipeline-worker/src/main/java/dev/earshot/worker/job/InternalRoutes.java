package dev.earshot.worker.job;

import dev.earshot.contracts.Json;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.identity.Caller;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;

/** What the worker's routes for other services have in common. */
@Singleton
public class InternalRoutes {
    private static final int MAX_BODY_BYTES = 8 << 20;
    private static final int BEFORE_THE_ROUTES = -10;

    /** The work may block. It is given the account's id and the body, and gives the answer. */
    public static <T> void onPost(Router router, String path, Class<T> body, BiFunction<String, T, Object> work) {
        router.post(path)
                .blockingHandler(
                        request -> {
                            Object answer = work.apply(
                                    Caller.of(request).accountId(),
                                    Json.read(request.body().asString(), body));
                            request.response()
                                    .putHeader("Content-Type", "application/json;charset=UTF-8")
                                    .end(Json.write(answer));
                        },
                        false);
    }

    void install(@Observes Router router) {
        router.post("/internal/*")
                .order(BEFORE_THE_ROUTES)
                .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY_BYTES))
                .failureHandler(InternalRoutes::refuse);
    }

    private static void refuse(RoutingContext request) {
        Throwable failure =
                request.failure() == null ? ApiException.tooLarge("The body is too large.") : request.failure();
        if (failure instanceof Postponed) {
            failure = new ApiException(
                    ApiException.UNAVAILABLE,
                    "service_unavailable",
                    "The worker gave up: " + failure.getMessage() + ".");
        }
        ErrorReply.send(request.response(), failure);
    }
}
