package dev.earshot.kit.outside;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.apache.hc.client5.http.utils.URIUtils;

/** What an outside server said. */
public final class OutsideAnswer {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final URI address;
    private final int status;
    private final HttpHeaders headers;
    private final byte[] body;

    OutsideAnswer(URI address, int status, HttpHeaders headers, byte[] body) {
        this.address = address;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    /** The address that was called. */
    public URI address() {
        return address;
    }

    public int status() {
        return status;
    }

    public HttpHeaders headers() {
        return headers;
    }

    public byte[] bytes() {
        return body.clone();
    }

    /** The body, read as UTF-8. */
    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** Where a redirect leads, which may be anywhere. Empty for any other answer, and for a location that is no address. */
    public Optional<URI> redirect() {
        try {
            URI base = address.getRawPath().isEmpty() ? address.resolve("/") : address;
            return headers.firstValue("Location")
                    .filter(location -> REDIRECTS.contains(status))
                    .map(location -> URIUtils.resolve(base, location.strip().replace(" ", "%20")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
