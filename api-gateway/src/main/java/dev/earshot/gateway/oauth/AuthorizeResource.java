package dev.earshot.gateway.oauth;

import dev.earshot.gateway.account.SignIn;
import dev.earshot.kit.api.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Where a user signs in to connect a client. */
@Path(Discovery.AUTHORIZE)
public class AuthorizeResource {
    private final Clients clients;
    private final SignIn signIn;
    private final Grants grants;
    private final ForgeryGuard guard;
    private final SignInPage page;
    private final PublicAddress address;

    AuthorizeResource(
            Clients clients, SignIn signIn, Grants grants, ForgeryGuard guard, SignInPage page, PublicAddress address) {
        this.clients = clients;
        this.signIn = signIn;
        this.grants = grants;
        this.guard = guard;
        this.page = page;
        this.address = address;
    }

    @GET
    public Uni<Response> show(RoutingContext request) {
        return read(Form.of(request.request().query())).map(asked -> formOrFault(request, asked));
    }

    @POST
    public Uni<Response> decide(RoutingContext request, byte[] body) {
        return read(Form.of(body)).chain(asked -> decide(request, asked));
    }

    @ServerExceptionMapper
    public Response refuse(Throwable failure) {
        return page.refusal(OAuthError.of(failure));
    }

    private Uni<Authorization> read(Form form) {
        return clients.get(form.get("client_id")).map(client -> Authorization.of(client, form));
    }

    /** Anybody can register any address, so a fault goes back only to loopback. Otherwise that would make this page an open redirect. */
    private Response formOrFault(RoutingContext request, Authorization asked) {
        try {
            asked.challenge(address);
            return page.form(request, asked, 200, null);
        } catch (OAuthError fault) {
            return asked.redirect().isLoopback() ? sendBack(asked, fault) : page.refusal(fault);
        }
    }

    private Uni<Response> decide(RoutingContext request, Authorization asked) {
        String challenge = asked.challenge(address);
        Form form = asked.form();
        if (!guard.isGenuine(request, form)) {
            return Uni.createFrom()
                    .item(page.form(
                            request,
                            asked,
                            403,
                            "This form was out of date, or came from another site. Allow cookies, and try again."));
        }
        if (!form.find("decision").equals(Optional.of("allow"))) {
            return Uni.createFrom()
                    .item(sendBack(asked, new OAuthError("access_denied", "The user did not allow it.")));
        }
        return signIn.userWith(
                        request,
                        form.find("email").orElse(""),
                        form.find("password").orElse(""))
                .chain(userId -> grants.codeFor(userId, asked, challenge))
                .map(code -> sendBack(asked, Map.of("code", code.value())))
                .onFailure(ApiException.class)
                .recoverWithItem(refusal -> page.form(request, asked, refusal.status(), refusal.inOneSentence()));
    }

    private Response sendBack(Authorization asked, OAuthError error) {
        return sendBack(
                asked,
                Map.of(
                        "error",
                        error.view().error(),
                        "error_description",
                        error.view().errorDescription()));
    }

    private Response sendBack(Authorization asked, Map<String, String> outcome) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", asked.answer(outcome, address))
                .header("Cache-Control", "no-store")
                .build();
    }
}
