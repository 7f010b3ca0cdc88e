package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** What a client calls itself: registration, tokens and revocation. These answer as OAuth does, without the envelope. */
@Path("/")
public class ClientResource {
    private final Clients clients;
    private final Grants grants;
    private final Connections connections;
    private final PublicAddress address;

    ClientResource(Clients clients, Grants grants, Connections connections, PublicAddress address) {
        this.clients = clients;
        this.grants = grants;
        this.connections = connections;
        this.address = address;
    }

    @POST
    @Path(Discovery.REGISTER)
    public Uni<Response> register(RoutingContext request, byte[] body) {
        return clients.register(request, Registration.read(body))
                .map(client -> answer(201, client).build());
    }

    @POST
    @Path(Discovery.TOKEN)
    public Uni<Response> token(RoutingContext request, byte[] body) {
        Form form = Form.of(body);
        Function<Client, Uni<Grants.Tokens>> grant = grantIn(form);
        form.requireResourcesOf(address);
        return caller(request, form)
                .chain(client -> grant.apply(client))
                .map(tokens -> answer(200, tokens).build());
    }

    @POST
    @Path(Discovery.REVOKE)
    public Uni<Response> revoke(RoutingContext request, byte[] body) {
        Form form = Form.of(body);
        return caller(request, form)
                .chain(client -> connections.revoke(client, form.get("token")))
                .replaceWith(() -> Response.ok().build());
    }

    @ServerExceptionMapper
    public Response refuse(Throwable failure) {
        OAuthError error = OAuthError.of(failure);
        return answer(error.status(), error.view())
                .header("WWW-Authenticate", error.status() == 401 ? "Basic realm=\"Earshot\"" : null)
                .build();
    }

    private Function<Client, Uni<Grants.Tokens>> grantIn(Form form) {
        return switch (form.get("grant_type")) {
            case "authorization_code" ->
                client -> grants.redeemCode(
                        client, form.get("code"), form.get("code_verifier"), form.find("redirect_uri"));
            case "refresh_token" -> client -> grants.refresh(client, form.get("refresh_token"));
            default ->
                throw new OAuthError(
                        "unsupported_grant_type", "grant_type must be authorization_code or refresh_token.");
        };
    }

    private Uni<Client> caller(RoutingContext request, Form form) {
        Form credentials = basicCredentials(request).orElse(form);
        return clients.get(credentials.get("client_id"))
                .map(client -> Optional.of(client)
                        .filter(any -> client.isProvedBy(credentials.find("client_secret")))
                        .orElseThrow(OAuthError::invalidClient));
    }

    /** Both of their parts are form-encoded. */
    private static Optional<Form> basicCredentials(RoutingContext request) {
        try {
            return Optional.ofNullable(request.request().getHeader(HttpHeaders.AUTHORIZATION))
                    .filter(header -> header.matches("(?i)Basic .*"))
                    .map(header -> new String(
                            Base64.getDecoder()
                                    .decode(header.substring("Basic".length()).strip()),
                            StandardCharsets.UTF_8))
                    .map(pair -> Form.of("client_id=" + pair.replaceFirst(":", "&client_secret=")));
        } catch (IllegalArgumentException notBase64) {
            throw OAuthError.invalidClient();
        }
    }

    private static Response.ResponseBuilder answer(int status, Object body) {
        return Response.status(status)
                .type("application/json;charset=UTF-8")
                .header("Cache-Control", "no-store")
                .entity(Json.write(body));
    }
}
