package dev.earshot.gateway.oauth;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a client has the user sent back to: an https address, a port on the user's own machine, or an app's scheme. */
record RedirectUri(URI uri) {
    static final int MAX_LENGTH = 1000;

    /** Those that a browser handles itself. */
    private static final Pattern NO_APP =
            Pattern.compile("(?i)https?|javascript|vbscript|data|blob|about|file|filesystem|ftp|wss?|view-source");

    static Optional<RedirectUri> parse(String text) {
        return Uris.parse(text)
                .filter(uri -> text.length() <= MAX_LENGTH)
                .filter(uri -> uri.getScheme().equals("https")
                        || Uris.isLoopback(uri)
                        || !NO_APP.matcher(uri.getScheme()).matches())
                .map(RedirectUri::new);
    }

    /** Exactly, but that an app on loopback takes whichever port is free. */
    boolean matches(RedirectUri registered) {
        return withoutLoopbackPort().equals(registered.withoutLoopbackPort());
    }

    boolean isLoopback() {
        return Uris.isLoopback(uri);
    }

    /** What the user is shown, since anybody can register any name. */
    String destination() {
        if (!Uris.isWeb(uri)) {
            return "the app that opens " + uri.getScheme() + "://"
                    + Objects.requireNonNullElse(uri.getRawAuthority(), "");
        }
        return Uris.isLoopback(uri) ? "a program on this computer" : uri.getRawAuthority();
    }

    String with(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + "="
                        + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                .collect(Collectors.joining("&", uri + (uri.getRawQuery() == null ? "?" : "&"), ""));
    }

    @Override
    public String toString() {
        return uri.toString();
    }

    private String withoutLoopbackPort() {
        return Uris.isLoopback(uri) ? toString().replaceFirst("^(\\w+://[^/?]*?):\\d+(?=$|[/?])", "$1") : toString();
    }
}
