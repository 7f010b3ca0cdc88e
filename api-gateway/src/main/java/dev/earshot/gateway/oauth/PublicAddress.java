package dev.earshot.gateway.oauth;

import dev.earshot.kit.api.ApiException;
import jakarta.inject.Singleton;
import java.net.URI;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** {@code EARSHOT_PUBLIC_URL}. Every address that a client is told comes from it, and none from a request's headers. */
@Singleton
public class PublicAddress {
    private final String base;
    private final URI uri;

    public PublicAddress(@ConfigProperty(name = "earshot.public-url") String url) {
        this.base = url.strip().replaceFirst("/+$", "");
        this.uri = Uris.parse(base)
                .filter(Uris::isWeb)
                .filter(given -> given.getRawQuery() == null)
                .orElseThrow(() -> new IllegalArgumentException(
                        "EARSHOT_PUBLIC_URL must be an address such as https://earshot.example.com"));
    }

    public String of(String path) {
        return base + path;
    }

    /** MCP has a server refuse the pages of other sites. Those on the caller's own machine are its tools. */
    public void requireTrustedOrigin(@Nullable String origin) {
        boolean trusted = origin == null
                || isOwnOrigin(origin)
                || Uris.parse(origin)
                        .filter(page -> !Uris.isWeb(page) || Uris.isLoopback(page))
                        .isPresent();
        if (!trusted) {
            throw ApiException.forbidden("A page of another site may not call the MCP server.");
        }
    }

    String issuer() {
        return base;
    }

    /** The path under which a reverse proxy serves Earshot, or nothing. */
    String prefix() {
        return uri.getRawPath();
    }

    /** A browser lets no other subdomain set a cookie whose name has that prefix. */
    String cookieName(String purpose) {
        return (isSecure() ? "__Host-" : "") + "earshot_" + purpose;
    }

    boolean isSecure() {
        return uri.getScheme().equalsIgnoreCase("https");
    }

    boolean isOwnOrigin(String origin) {
        return Uris.parse(origin)
                .filter(page -> Uris.originOf(page).equals(Uris.originOf(uri)))
                .isPresent();
    }

    /** Whether a token of this installation is good for that resource. */
    boolean covers(String resource) {
        return isOwnOrigin(resource) && (URI.create(resource).getRawPath() + "/").startsWith(prefix() + "/");
    }
}
