package dev.earshot.gateway.credit;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.internal.Turn;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Identities;
import io.quarkus.vertx.http.ManagementInterface;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where the other services hold credits. These routes exist on the management port alone. */
@Singleton
class HoldRoutes {
    private final Ledger ledger;
    private final Identities identities;

    HoldRoutes(Ledger ledger, Identities identities) {
        this.ledger = ledger;
        this.identities = identities;
    }

    void install(@Observes ManagementInterface management) {
        Router router = management.router();
        onPost(router, Hold.PATH, Hold.class, ledger::hold);
        onPost(router, Turn.HOLDS, Turn.class, ledger::hold);
        onPost(router, Turn.CHARGES, Turn.class, ledger::settle);
        router.delete(Hold.PATH + "/:runId")
                .handler(request -> serve(request, account -> ledger.release(account, request.pathParam("runId"))));
    }

    private <T> void onPost(Router router, String path, Class<T> body, BiFunction<String, T, Uni<Void>> work) {
        router.post(path)
                .handler(BodyHandler.create(false).setBodyLimit(Input.MAX_BODY_BYTES))
                .handler(request -> serve(
                        request,
                        account -> work.apply(account, Json.read(request.body().asString(), body))));
    }

    private void serve(RoutingContext request, Function<String, Uni<Void>> workForAccount) {
        Uni.createFrom()
                .item(() -> callingService(request).accountId())
                .chain(workForAccount::apply)
                .subscribe()
                .with(
                        done -> request.response().setStatusCode(204).end(),
                        failure -> ErrorReply.send(request.response(), failure));
    }

    private Caller callingService(RoutingContext request) {
        return identities
                .verify(request.request().getHeader(Identities.HEADER))
                .filter(Caller::service)
                .orElseThrow(() -> ApiException.unauthorized("Only Earshot's own services may call this."));
    }
}
