package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** Bluesky's forms of address. A post's id names its author as the address does, by handle or by DID. */
final class BlueskyTargets {
    private static final String PROFILE = "/profile/@?([a-z0-9][a-z0-9._:%-]{0,200})";

    static final Site SITE = new Site(
            List.of("bsky.app"),
            List.of(
                    Site.address(
                            PROFILE + "/post/([\\w.:~-]{1,64})(?:/(?:liked-by|reposted-by|quotes))?",
                            (found, address) -> new Target.SinglePost(
                                    Source.BLUESKY,
                                    "at://" + Site.lower(found.group(1)) + "/app.bsky.feed.post/" + found.group(2))),
                    Site.path(PROFILE, actor -> new Target.Person(Source.BLUESKY, Site.lower(actor))),
                    Site.path("/hashtag/" + Site.TAG, tag -> new Target.Hashtag(Source.BLUESKY, Site.lower(tag)))));

    private BlueskyTargets() {}
}
