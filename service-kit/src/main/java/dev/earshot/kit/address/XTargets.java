package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** X's forms of address, under its old name and those of the sites that mend its previews. */
final class XTargets {
    private static final String NAME = "\\w{1,20}";
    private static final String OWN_PAGES =
            "(?!(?:home|explore|search|settings|messages|notifications|login|i|hashtag)(?:/|$))";

    static final Site SITE = new Site(
            List.of("x.com", "twitter.com", "t.co", "fxtwitter.com", "vxtwitter.com", "fixupx.com", "fixvx.com"),
            List.of(
                    Site.link(Source.X, "/\\w{1,32}").on("t.co"),
                    Site.path(
                            "/(?:i/web|" + NAME + ")/status(?:es)?/(\\d{1,20})(?:/.*)?",
                            id -> new Target.SinglePost(Source.X, id)),
                    Site.path("/hashtag/" + Site.TAG, tag -> new Target.Hashtag(Source.X, Site.lower(tag))),
                    Site.path(
                            "/" + OWN_PAGES + "@?(" + NAME + ")(?:/(?:with_replies|media|highlights))?",
                            name -> new Target.Person(Source.X, Site.lower(name)))));

    private XTargets() {}
}
