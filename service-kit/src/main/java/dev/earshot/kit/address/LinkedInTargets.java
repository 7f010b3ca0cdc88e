package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** LinkedIn's forms of address. A company's user name is {@code company/NAME}, since a person may have the same name. */
final class LinkedInTargets {
    private static final String POST_ID = "(?:(?:activity|ugcPost|share)[:-]|groupPost:\\d{1,20}-)(\\d{1,20})";
    private static final String NAME = "([^/\\s?#\\p{Cntrl}]{1,150})";

    static final Site SITE = new Site(
            List.of("linkedin.com", "lnkd.in"),
            List.of(
                    Site.link(Source.LINKEDIN, "(?:/p)?/[\\w-]{1,32}").on("lnkd.in"),
                    Site.path("(?:/embed)?/feed/update/urn:li:" + POST_ID, LinkedInTargets::post),
                    Site.path("/posts/[^/]*" + POST_ID + "(?:-[\\w-]{0,16})?", LinkedInTargets::post),
                    Site.path(
                            "/in/" + NAME + "(?:/.*)?", name -> new Target.Person(Source.LINKEDIN, personsName(name))),
                    Site.path(
                            "/(?:company|school|showcase)/" + NAME + "(?:/.*)?",
                            name -> new Target.Person(Source.LINKEDIN, "company/" + Site.lower(name)))));

    private LinkedInTargets() {}

    private static Target post(String id) {
        return new Target.SinglePost(Source.LINKEDIN, id);
    }

    /** An address may hold a member's opaque id in place of their name, and that is case-sensitive. */
    private static String personsName(String name) {
        return name.startsWith("ACoA") ? name : Site.lower(name);
    }
}
