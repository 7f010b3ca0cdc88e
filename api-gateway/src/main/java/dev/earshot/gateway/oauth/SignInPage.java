package dev.earshot.gateway.oauth;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one page of the authorization server. It runs no script, and cannot be framed. */
@Singleton
class SignInPage {
    /** Without {@code form-action}, which a browser would also apply to the redirect back to the client. */
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Template template;
    private final ForgeryGuard guard;

    SignInPage(@Location("authorize.html") Template template, ForgeryGuard guard) {
        this.template = template;
        this.guard = guard;
    }

    Response form(RoutingContext request, Authorization asked, int status, @Nullable String problem) {
        Map<String, String> fields = asked.carried();
        fields.put(ForgeryGuard.FIELD, guard.tokenFor(request));
        return page(
                status,
                template.data("client", asked.client().name())
                        .data("destination", asked.redirect().destination())
                        .data("fields", fields)
                        .data("email", asked.form().find("email").orElse(""))
                        .data("problem", problem)
                        .render());
    }

    Response refusal(OAuthError error) {
        return page(
                error.status() == 401 ? 400 : error.status(),
                template.data("client", null)
                        .data("problem", error.getMessage())
                        .render());
    }

    private static Response page(int status, String html) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .header("Content-Security-Policy", POLICY)
                .header("X-Frame-Options", "DENY")
                // Under no-referrer, a browser would post the form with no origin to check.
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store")
                .entity(html)
                .build();
    }
}
