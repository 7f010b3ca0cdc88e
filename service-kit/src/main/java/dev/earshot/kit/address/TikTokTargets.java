package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** TikTok's forms of address. */
final class TikTokTargets {
    private static final String ID = "(\\d{1,20})";

    static final Site SITE = new Site(
            List.of("tiktok.com"),
            List.of(
                    Site.link(Source.TIKTOK, "/\\w{1,32}").on("vm.tiktok.com", "vt.tiktok.com"),
                    Site.path(
                            "(/t/\\w{1,32})", path -> new Target.Link(Source.TIKTOK, "https://www.tiktok.com" + path)),
                    Site.path(
                            "/(?:@[\\w.-]{0,100}/(?:video|photo)|v|embed(?:/v2)?|share/video|player/v1)/" + ID
                                    + "(?:\\.html)?",
                            id -> new Target.SinglePost(Source.TIKTOK, id)),
                    Site.path("/@([\\w.]{1,30})", name -> new Target.Person(Source.TIKTOK, Site.lower(name))),
                    Site.path("/tag/" + Site.TAG, tag -> new Target.Hashtag(Source.TIKTOK, Site.lower(tag)))));

    private TikTokTargets() {}
}
