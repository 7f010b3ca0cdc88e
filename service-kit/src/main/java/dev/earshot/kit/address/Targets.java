package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the addresses that people paste. */
public final class Targets {
    private static final Pattern SCHEME = Pattern.compile("^[a-zA-Z][a-zA-Z0-9+.-]*://");
    private static final Pattern DEVICE_PREFIX = Pattern.compile("^(www|m|mobile)\\.");

    /** A source that is not listed lives on any host. */
    private static final Map<Source, List<String>> DOMAINS = Map.of(
            Source.REDDIT, List.of("reddit.com", "redd.it"),
            Source.HACKERNEWS, List.of("news.ycombinator.com"),
            Source.YOUTUBE, List.of("youtube.com", "youtu.be"),
            Source.TIKTOK, List.of("tiktok.com"),
            Source.INSTAGRAM, List.of("instagram.com"),
            Source.LINKEDIN, List.of("linkedin.com", "lnkd.in"),
            Source.X, List.of("x.com", "twitter.com", "t.co", "fxtwitter.com", "vxtwitter.com"),
            Source.BLUESKY, List.of("bsky.app"));

    private Targets() {}

    /** Empty when the text is no web address, or not one of this source. */
    public static Optional<Target> parse(Source source, String url) {
        return webAddress(url.strip())
                .filter(address -> mayLiveOn(source, hostOf(address)))
                .flatMap(address -> switch (source) {
                    case REDDIT -> RedditTargets.parse(hostOf(address), address.getPath());
                    case HACKERNEWS -> HackerNewsTargets.parse(address);
                    case SAMPLE, OTHER -> Optional.empty();
                    default -> Optional.of(new Target.Link(source, withoutDecoration(address)));
                });
    }

    private static Optional<URI> webAddress(String url) {
        try {
            var address = new URI(SCHEME.matcher(url).find() ? url : "https://" + url);
            boolean web = address.getScheme().toLowerCase(Locale.ROOT).matches("https?");
            boolean named = address.getHost() != null && address.getHost().contains(".");
            return web && named && address.getUserInfo() == null ? Optional.of(address) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static boolean mayLiveOn(Source source, String host) {
        if (DOMAINS.containsKey(source)) {
            return isWithin(host, DOMAINS.get(source));
        }
        // Platforms publish feeds too.
        return source == Source.RSS || DOMAINS.values().stream().noneMatch(domains -> isWithin(host, domains));
    }

    private static boolean isWithin(String host, List<String> domains) {
        return domains.stream().anyMatch(domain -> host.equals(domain) || host.endsWith("." + domain));
    }

    private static String hostOf(URI address) {
        return DEVICE_PREFIX.matcher(address.getHost().toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    private static String withoutDecoration(URI address) {
        String port = address.getPort() < 0 ? "" : ":" + address.getPort();
        String query = address.getRawQuery() == null ? "" : "?" + address.getRawQuery();
        return hostOf(address) + port + address.getRawPath().replaceFirst("/$", "") + query;
    }
}
