package dev.earshot.gateway.docs;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Serves the API's reference: the OpenAPI document, which is written in YAML, and the page that shows it. */
@Singleton
class DocsRoutes {
    private static final int BEFORE_STATIC_FILES = -100;

    void install(@Observes Router router, ApiDocument api) {
        String document = api.asJson();
        router.get("/openapi.json")
                .handler(request -> request.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                        .end(document));
        router.getWithRegex("/docs/?")
                .order(BEFORE_STATIC_FILES)
                .handler(request -> request.reroute("/docs/index.html"));
    }
}
