package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;

/** The forms of address of Mastodon and Lemmy, which live on any host and show each other's people as name@server. */
final class FederatedTargets {
    private static final String NAME = "([\\w.-]{1,100})(?:@([a-z0-9][a-z0-9.-]{0,150}))?";
    private static final String VIEW = "(?:/(?:deck|web))?";

    static final Site MASTODON = new Site(
            List.of(),
            List.of(
                    Site.address(
                            VIEW
                                    + "/(?:@[\\w.@-]{1,250}|(?:(?:ap/)?users/[\\w.-]{1,100}/)?statuses)/(\\d{1,20}|[0-9a-z]{18,26})(?:/embed)?",
                            (found, address) ->
                                    new Target.ServerPost(Source.MASTODON, address.server(), found.group(1))),
                    Site.address(
                            VIEW + "/(?:@|users/)" + NAME + "(?:/(?:with_replies|media))?",
                            (found, address) -> new Target.Person(Source.MASTODON, fullName(found, address))),
                    Site.path(
                            VIEW + "/tags/" + Site.TAG, tag -> new Target.Hashtag(Source.MASTODON, Site.lower(tag)))));

    static final Site LEMMY = new Site(
            List.of(),
            List.of(
                    Site.address(
                            "/post/(\\d{1,10})(?:/\\d{1,10})?",
                            (found, address) -> new Target.ServerPost(Source.LEMMY, address.server(), found.group(1))),
                    Site.link(Source.LEMMY, "/comment/\\d{1,10}"),
                    Site.address(
                            "/u/" + NAME,
                            (found, address) -> new Target.Person(Source.LEMMY, fullName(found, address))),
                    Site.address(
                            "/c/" + NAME,
                            (found, address) -> new Target.Community(Source.LEMMY, fullName(found, address)))));

    private FederatedTargets() {}

    private static String fullName(MatchResult found, Address address) {
        return Site.lower(found.group(1) + "@" + Objects.requireNonNullElse(found.group(2), address.server()));
    }
}
