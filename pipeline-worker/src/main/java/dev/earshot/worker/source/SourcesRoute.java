package dev.earshot.worker.source;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.identity.Caller;
import dev.earshot.worker.job.Postponed;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code GET /v1/sources}. Workers answer it, since only they hold the platforms' credentials. */
@Singleton
class SourcesRoute {
    private final Providers providers;

    record SourceView(Source source, List<ProviderView> providers) {}

    record ProviderView(
            String name,
            boolean configured,
            List<String> needs,
            @Nullable String note) {}

    SourcesRoute(Providers providers) {
        this.providers = providers;
    }

    void install(@Observes Router router) {
        router.get("/v1/sources").blockingHandler(this::answer, false);
        router.route("/v1/sources").handler(request -> request.fail(ApiException.methodNotAllowed()));
        router.route("/v1/*")
                .handler(request -> request.fail(ApiException.noSuchRoute()))
                .failureHandler(SourcesRoute::refuse);
    }

    private void answer(RoutingContext request) {
        String accountId = Caller.of(request).accountId();
        List<SourceView> sources = Arrays.stream(Source.values())
                .map(source -> view(accountId, source))
                .toList();
        request.response()
                .putHeader("Content-Type", "application/json;charset=UTF-8")
                .end(Json.write(Reply.of(sources)));
    }

    private SourceView view(String accountId, Source source) {
        return new SourceView(
                source,
                providers.of(source).stream()
                        .map(provider -> view(provider, provider.needs(accountId, source)))
                        .toList());
    }

    private static ProviderView view(Provider provider, List<String> needs) {
        return new ProviderView(
                provider.name(), needs.isEmpty(), needs, provider.note().orElse(null));
    }

    private static void refuse(RoutingContext request) {
        Throwable failure = request.failure() instanceof Postponed
                ? ApiException.unavailable("dataset-service")
                : request.failure();
        ErrorReply.send(request.response(), failure);
    }
}
