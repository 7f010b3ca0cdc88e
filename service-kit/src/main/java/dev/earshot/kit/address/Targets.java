package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the addresses that people paste. */
public final class Targets {
    private static final Map<Source, Site> SITES = Map.of(
            Source.REDDIT, RedditTargets.SITE,
            Source.HACKERNEWS, HackerNewsTargets.SITE,
            Source.YOUTUBE, YouTubeTargets.SITE,
            Source.TIKTOK, TikTokTargets.SITE,
            Source.INSTAGRAM, InstagramTargets.SITE,
            Source.LINKEDIN, LinkedInTargets.SITE,
            Source.X, XTargets.SITE,
            Source.BLUESKY, BlueskyTargets.SITE,
            Source.MASTODON, FederatedTargets.MASTODON,
            Source.LEMMY, FederatedTargets.LEMMY);

    /** What mail and chat programs put around an address. */
    private static final Pattern WRAPPING =
            Pattern.compile("^[\\h\\s\\p{Cf}<\"]+|(?<![\\h\\s\\p{Cf}>\"])[\\h\\s\\p{Cf}>\"]++$");

    /** The sentence's, and not the address's. */
    private static final Pattern CLOSING_STOP = Pattern.compile("(?<=[\\w/])[.,;]$");

    private static final Pattern PLATFORMS_FEED = Pattern.compile("(?i)[./]rss$|^/feeds/");
    private static final Pattern AT_URI = Pattern.compile("^at://([^/]+)/app\\.bsky\\.feed\\.post/");
    private static final Pattern ACCOUNT = Pattern.compile("^@([\\w.-]+)@([\\w.-]+)$");
    private static final Pattern COMMUNITY = Pattern.compile("^!([\\w.-]+)@([\\w.-]+)$");

    private Targets() {}

    /** Empty when the text is no web address, or not one of this source. */
    public static Optional<Target> parse(Source source, String url) {
        Optional<Address> pasted = Address.of(asWebAddress(source, unwrapped(url)));
        if (source == Source.RSS) {
            return pasted.filter(address -> !isOnAPlatform(address)
                            || PLATFORMS_FEED.matcher(address.path()).find())
                    .map(address -> new Target.Feed(address.uri()));
        }
        Site site = SITES.get(source);
        return site == null
                ? Optional.empty()
                : pasted.filter(address -> mayLiveOn(site, address)).flatMap(site::read);
    }

    /** The id that the post at this address has as a mention. Empty for any other address. */
    public static Optional<String> postId(Source source, String url) {
        return parse(source, url)
                .filter(Target.SinglePost.class::isInstance)
                .map(post -> ((Target.SinglePost) post).id());
    }

    /** The address over HTTPS, without the query in which a share button says who shared it. */
    public static Optional<String> withoutQuery(String url) {
        return Address.of(unwrapped(url)).map(Address::withoutQuery);
    }

    private static String unwrapped(String url) {
        return CLOSING_STOP.matcher(WRAPPING.matcher(url).replaceAll("")).replaceFirst("");
    }

    /** Some platforms have their own way to name things, which people paste as readily as an address. */
    private static String asWebAddress(Source source, String text) {
        return switch (source) {
            case REDDIT -> text.replaceFirst("^/?(?=[ru]/)", "https://www.reddit.com/");
            case RSS -> text.replaceFirst("(?i)^feed:(?=http)", "");
            case BLUESKY ->
                AT_URI.matcher(text.replaceFirst("^@", "https://bsky.app/profile/"))
                        .replaceFirst("https://bsky.app/profile/$1/post/");
            case MASTODON -> ACCOUNT.matcher(text).replaceFirst("https://$2/@$1");
            case LEMMY ->
                COMMUNITY
                        .matcher(ACCOUNT.matcher(text).replaceFirst("https://$2/u/$1"))
                        .replaceFirst("https://$2/c/$1");
            default -> text;
        };
    }

    private static boolean mayLiveOn(Site site, Address address) {
        return site.domains().isEmpty() ? !isOnAPlatform(address) : address.isWithin(site.domains());
    }

    private static boolean isOnAPlatform(Address address) {
        return SITES.values().stream().anyMatch(site -> address.isWithin(site.domains()));
    }
}
