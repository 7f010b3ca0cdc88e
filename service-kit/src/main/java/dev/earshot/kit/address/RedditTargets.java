package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** Reddit's forms of address. Names and post ids ignore case; a share link's code does not. */
final class RedditTargets {
    private static final String NAME = "[\\w-]{1,50}";
    private static final String ID = "([a-z0-9]{1,16})";

    static final Site SITE = new Site(
            List.of("reddit.com", "redd.it"),
            List.of(
                    // v.redd.it and i.redd.it name media, not posts.
                    Site.path("/" + ID, RedditTargets::post).on("redd.it"),
                    Site.path(
                            "(?:/(?:r|u|user)/" + NAME + ")?/(?:comments|gallery)/" + ID + "(?:[/.].*)?",
                            RedditTargets::post),
                    Site.path(
                            "(/(?:r|u|user)/" + NAME + "/s/\\w{1,32})",
                            path -> new Target.Link(Source.REDDIT, "https://www.reddit.com" + path)),
                    Site.path(
                            "/(?:u|user)/(" + NAME + ")(?:/(?:submitted|overview|posts|comments))?",
                            name -> new Target.Person(Source.REDDIT, Site.lower(name))),
                    Site.path(
                            "/r/(" + NAME + "(?:\\+" + NAME + "){0,20})(?:/(?:hot|new|top|rising|best|controversial))?",
                            name -> new Target.Community(Source.REDDIT, Site.lower(name)))));

    private RedditTargets() {}

    private static Target post(String id) {
        return new Target.SinglePost(Source.REDDIT, "t3_" + Site.lower(id));
    }
}
