package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Text;
import dev.earshot.gateway.account.Holder;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Signs a browser in with a cookie. The cookie counts only beside a header of the console's own, which no page of another
 * origin can have a browser send, since {@code /v1} allows none.
 */
@Singleton
public class BrowserSessions {
    static final String HEADER = "X-Earshot-Console";

    private static final Duration LIFETIME = Duration.ofDays(14);

    private final Pool pool;
    private final Connections connections;
    private final PublicAddress address;
    private final Clock clock;
    private final String cookieName;

    BrowserSessions(Pool pool, Connections connections, PublicAddress address, Clock clock) {
        this.pool = pool;
        this.connections = connections;
        this.address = address;
        this.clock = clock;
        // Cookies ignore ports, and two stacks on one machine must not sign each other out.
        this.cookieName =
                address.cookieName("session_" + Text.sha256(address.issuer()).substring(0, 8));
    }

    public Uni<Optional<Holder>> holderOf(RoutingContext request) {
        return cookieOf(request)
                .map(cookie -> connections.holderWhere(
                        Sql.of("cookie_hash = ? AND expires_at > ?", cookie.hash(), clock.instant())))
                .orElseGet(() -> Uni.createFrom().item(Optional.empty()));
    }

    /** Also before signing in, or another site could sign a visitor in to an account of its own. */
    static void requireOwnPage(RoutingContext request) {
        if (!comesFromOwnPage(request)) {
            throw ApiException.forbidden("Only the console's own pages may call this, with the header " + HEADER + ".");
        }
    }

    Uni<Void> begin(RoutingContext request, String userId) {
        Secret cookie = Secret.generate();
        Connection connection = Connection.between(Client.CONSOLE, userId);
        Instant now = clock.instant();
        return Sql.of(
                        "INSERT INTO connection (id, client_id, user_id, created_at, refreshed_at, expires_at, cookie_hash) VALUES (?, ?, ?, ?, ?, ?, ?)",
                        connection.id(),
                        connection.clientId(),
                        userId,
                        now,
                        now,
                        now.plus(LIFETIME),
                        cookie.hash())
                .run(pool)
                .invoke(() -> setCookie(request, cookie.value(), LIFETIME));
    }

    Uni<Void> end(RoutingContext request) {
        return Sql.of(
                        "DELETE FROM connection WHERE cookie_hash = ?",
                        cookieOf(request).map(Secret::hash).orElse(""))
                .run(pool)
                .invoke(() -> setCookie(request, "", Duration.ZERO));
    }

    private Optional<Secret> cookieOf(RoutingContext request) {
        return Optional.ofNullable(comesFromOwnPage(request) ? request.request().getCookie(cookieName) : null)
                .map(cookie -> new Secret(cookie.getValue()));
    }

    private static boolean comesFromOwnPage(RoutingContext request) {
        String site = request.request().getHeader("Sec-Fetch-Site");
        return request.request().headers().contains(HEADER) && (site == null || site.equals("same-origin"));
    }

    private void setCookie(RoutingContext request, String value, Duration lifetime) {
        request.response()
                .addCookie(Cookie.cookie(cookieName, value)
                        .setPath("/")
                        .setMaxAge(lifetime.toSeconds())
                        .setHttpOnly(true)
                        .setSecure(address.isSecure())
                        .setSameSite(CookieSameSite.STRICT));
    }
}
