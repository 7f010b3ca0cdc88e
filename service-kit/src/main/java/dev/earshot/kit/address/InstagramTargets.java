package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** Instagram's forms of address. A post's short code is case-sensitive. */
final class InstagramTargets {
    private static final String NAME = "(?!(?:explore|accounts|direct|stories|reels?|share|p|tv)(?:/|$))[\\w.]{1,30}";

    static final Site SITE = new Site(
            List.of("instagram.com", "instagr.am"),
            List.of(
                    // The code of a share link looks like a post's, and is not one.
                    Site.path(
                            "(/share(?:/(?:p|reel))?/[\\w-]{1,64})",
                            path -> new Target.Link(Source.INSTAGRAM, "https://www.instagram.com" + path)),
                    Site.path(
                            "(?:/" + NAME + ")?/(?:p|reels?|tv)/(?!audio/)([\\w-]{1,64})(?:/.*)?",
                            code -> new Target.SinglePost(Source.INSTAGRAM, code)),
                    Site.path(
                            "/explore/tags/" + Site.TAG, tag -> new Target.Hashtag(Source.INSTAGRAM, Site.lower(tag))),
                    Site.path(
                            "(?:/_u)?/(" + NAME + ")(?:/(?:reels|profilecard))?",
                            name -> new Target.Person(Source.INSTAGRAM, Site.lower(name)))));

    private InstagramTargets() {}
}
