package dev.earshot.gateway.oauth;

import dev.earshot.kit.identity.Secrets;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Ties the sign-in form to the browser that was shown it: a hidden field holds a keyed hash of that browser's cookie. */
@Singleton
class ForgeryGuard {
    static final String FIELD = "form_token";

    private final Secrets secrets;
    private final PublicAddress address;
    private final String cookieName;

    ForgeryGuard(Secrets secrets, PublicAddress address) {
        this.secrets = secrets;
        this.address = address;
        this.cookieName = address.cookieName("form");
    }

    /** A browser that has the cookie keeps it, so that forms in two tabs both work. */
    String tokenFor(RoutingContext request) {
        String mark = markOf(request).orElseGet(() -> Secret.generate().value());
        request.response()
                .addCookie(Cookie.cookie(cookieName, mark)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(address.isSecure())
                        .setSameSite(CookieSameSite.LAX));
        return tokenOf(mark);
    }

    boolean isGenuine(RoutingContext request, Form form) {
        String given = form.find(FIELD).orElse("");
        return comesFromOwnPage(request.request())
                && markOf(request)
                        .filter(mark -> Secret.areEqual(tokenOf(mark), given))
                        .isPresent();
    }

    private boolean comesFromOwnPage(HttpServerRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin == null
                || address.isOwnOrigin(origin)
                || origin.replaceFirst("^https?://", "").equals(request.getHeader(HttpHeaders.HOST));
    }

    private Optional<String> markOf(RoutingContext request) {
        return Optional.ofNullable(request.request().getCookie(cookieName))
                .map(Cookie::getValue)
                .filter(mark -> mark.matches("\\p{XDigit}{64}"));
    }

    private String tokenOf(String mark) {
        return secrets.hashFor("form/1").hexOf(mark);
    }
}
