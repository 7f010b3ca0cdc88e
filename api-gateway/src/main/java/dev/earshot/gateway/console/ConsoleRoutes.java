package dev.earshot.gateway.console;

import dev.earshot.contracts.Text;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Serves the console's one page at each of its addresses. Its script, under {@code /console/}, then draws what the address names. */
@Singleton
public class ConsoleRoutes {
    /** The first segments of the addresses in {@code console/pages.js}. */
    public static final String PAGES =
            "/(?:(?:new|datasets|mentions|compare|audiences|assistant|settings)(?:/[\\w/]*)?)?";

    public static final String FILES = "/(?:console|_static)/.+";

    private static final int BEFORE_STATIC_FILES = -100;

    private final Template shell;
    private final String importMap;
    private final String policy;

    ConsoleRoutes(@Location("console.html") Template shell) throws IOException {
        this.shell = shell;
        this.importMap = ImportMap.ofClassPath();
        String digest =
                Base64.getEncoder().encodeToString(Text.newSha256().digest(importMap.getBytes(StandardCharsets.UTF_8)));
        // Pictures may come from anywhere, because the user can ask for a post's. Nothing else may.
        this.policy = "default-src 'none'; script-src 'self' 'sha256-" + digest
                + "'; style-src 'self'; connect-src 'self'; img-src 'self' https:; "
                + "base-uri 'self'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types lit-html default";
    }

    void install(@Observes Router router) {
        router.routeWithRegex(PAGES)
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .order(BEFORE_STATIC_FILES)
                .handler(this::page);
        // Their names have no version, and after an upgrade old ones must not be mixed with new.
        router.get("/console/*").order(BEFORE_STATIC_FILES).handler(request -> {
            request.addHeadersEndHandler(ending -> request.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-cache"));
            request.next();
        });
    }

    /** Its base is relative, so it works under any prefix that a proxy adds. */
    private void page(RoutingContext request) {
        int depth = (int) request.normalizedPath()
                        .chars()
                        .filter(character -> character == '/')
                        .count()
                - 1;
        request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                .putHeader("Content-Security-Policy", policy)
                .putHeader("Referrer-Policy", "no-referrer")
                .end(shell.data("base", "./" + "../".repeat(depth))
                        .data("importMap", importMap)
                        .render());
    }
}
