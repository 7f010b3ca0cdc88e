package dev.earshot.gateway.oauth;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the authorization server asks of an address. */
final class Uris {
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "[::1]", "localhost");

    private Uris() {}

    /** Empty unless it is absolute, in ASCII, and has neither a user nor a fragment. */
    static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(uri -> uri.isAbsolute()
                            && !uri.isOpaque()
                            && uri.toASCIIString().equals(text))
                    .filter(uri -> uri.getRawFragment() == null
                            && !String.valueOf(uri.getRawAuthority()).contains("@"))
                    .filter(uri -> !isWeb(uri) || uri.getRawAuthority() != null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    static boolean isWeb(URI uri) {
        return uri.getScheme().matches("(?i)https?");
    }

    static boolean isLoopback(URI uri) {
        return isWeb(uri)
                && uri.getHost() != null
                && LOOPBACK.contains(uri.getHost().toLowerCase(Locale.ROOT));
    }

    /** As a browser writes it. */
    static String originOf(URI uri) {
        return (uri.getScheme() + "://" + uri.getRawAuthority())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
    }
}
