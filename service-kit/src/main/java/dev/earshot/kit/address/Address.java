package dev.earshot.kit.address;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A web address, read as leniently as a browser reads what is pasted into it. */
record Address(URI uri) {
    private static final Pattern PARTS = Pattern.compile(
            "(?i)(?:(https?|feed)://|//)?([^/?#:@\\s\\\\]+|\\[[\\da-f:.]+])(:\\d{1,5})?([/?][^#]*)?(#.*)?");
    private static final Pattern ILLEGAL = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/?:@!$&'()*+,;=.~-]");
    private static final Pattern DEVICE_PREFIX = Pattern.compile("^(www|m|mobile)\\.");
    private static final Pattern TRACKING = Pattern.compile("(utm_\\w+|fbclid|gclid)=.*");
    private static final int LAST_PORT = 65_535;

    /** Empty for another scheme, and for an address with a user name, which is how a false host is dressed up. */
    static Optional<Address> of(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches() || (parts.group(1) == null && !parts.group(2).contains("."))) {
            return Optional.empty();
        }
        try {
            String scheme = "http".equalsIgnoreCase(parts.group(1)) ? "http" : "https";
            String host = IDN.toASCII(parts.group(2)).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
            String rest = ILLEGAL.matcher(Objects.requireNonNullElse(parts.group(4), ""))
                    .replaceAll(found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8)
                            .replace("+", "%20"));
            var uri = new URI(scheme + "://" + host + Objects.requireNonNullElse(parts.group(3), "") + rest);
            return uri.getHost() == null || uri.getPort() > LAST_PORT
                    ? Optional.empty()
                    : Optional.of(new Address(uri));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Without {@code www.} and its like. */
    String site() {
        return DEVICE_PREFIX.matcher(uri.getHost().toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    boolean isWithin(List<String> domains) {
        String site = site();
        return domains.stream().anyMatch(domain -> site.equals(domain) || site.endsWith("." + domain));
    }

    /** The host as it was given, with any port that is not the usual one. */
    String server() {
        return uri.getHost() + unusualPort();
    }

    /** Decoded, and without a closing slash. */
    String path() {
        return withoutClosingSlash(uri.getPath());
    }

    Optional<String> parameter(String name) {
        return parameters()
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .findFirst();
    }

    String withoutQuery() {
        return "https://" + server() + withoutClosingSlash(uri.getRawPath());
    }

    String identity() {
        String query = parameters()
                .filter(TRACKING.asMatchPredicate().negate())
                .sorted()
                .collect(Collectors.joining("&"));
        return site() + unusualPort() + path() + (query.isEmpty() ? "" : "?" + query);
    }

    private Stream<String> parameters() {
        return Stream.ofNullable(uri.getRawQuery()).flatMap(query -> Arrays.stream(query.split("&")));
    }

    private String unusualPort() {
        return uri.getPort() < 0 || uri.getPort() == ("http".equals(uri.getScheme()) ? 80 : 443)
                ? ""
                : ":" + uri.getPort();
    }

    private static String withoutClosingSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }
}
