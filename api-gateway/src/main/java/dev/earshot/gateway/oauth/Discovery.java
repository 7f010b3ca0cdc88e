package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Json;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;

/** The metadata from which a client that knows only an MCP address learns how to sign in (RFC 9728 and RFC 8414). */
@Singleton
public class Discovery {
    public static final String RESOURCE_METADATA = "/.well-known/oauth-protected-resource";

    static final String AUTHORIZE = "/mcp/oauth/authorize";
    static final String TOKEN = "/mcp/oauth/token";
    static final String REGISTER = "/mcp/oauth/register";
    static final String REVOKE = "/mcp/oauth/revoke";

    private static final String SERVER_METADATA = "/.well-known/oauth-authorization-server";

    private final PublicAddress address;

    private record ResourceView(
            String resource,
            String resourceName,
            List<String> authorizationServers,
            List<String> bearerMethodsSupported) {}

    private record ServerView(
            String issuer,
            String authorizationEndpoint,
            String tokenEndpoint,
            String registrationEndpoint,
            String revocationEndpoint,
            List<String> responseTypesSupported,
            List<String> responseModesSupported,
            List<String> grantTypesSupported,
            List<String> codeChallengeMethodsSupported,
            List<String> tokenEndpointAuthMethodsSupported,
            List<String> revocationEndpointAuthMethodsSupported,
            boolean authorizationResponseIssParameterSupported) {}

    Discovery(PublicAddress address) {
        this.address = address;
    }

    /** Under a prefix, the standards put the well-known part before it, so the prefix may follow it here. */
    void install(@Observes Router router) {
        String resource = "(?:" + Pattern.quote(address.prefix()) + ")?(?<resource>|/mcp/?|/v1)";
        router.getWithRegex(Pattern.quote(RESOURCE_METADATA) + resource)
                .handler(request -> answer(request, resourceAt(request.pathParam("resource"))));
        router.getWithRegex("(?:/mcp)?" + Pattern.quote(SERVER_METADATA) + resource)
                .handler(request -> answer(request, server()));
    }

    private ResourceView resourceAt(String path) {
        return new ResourceView(address.of(path), "Earshot", List.of(address.issuer()), List.of("header"));
    }

    private ServerView server() {
        return new ServerView(
                address.issuer(),
                address.of(AUTHORIZE),
                address.of(TOKEN),
                address.of(REGISTER),
                address.of(REVOKE),
                List.of("code"),
                List.of("query"),
                Registration.GRANT_TYPES,
                List.of(Pkce.METHOD),
                Registration.AUTH_METHODS,
                Registration.AUTH_METHODS,
                /* authorizationResponseIssParameterSupported= */ true);
    }

    private static void answer(RoutingContext request, Object metadata) {
        request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .end(Json.write(metadata));
    }
}
