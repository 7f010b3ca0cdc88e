package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.util.List;

/** Hacker News's forms of address. User names are case-sensitive there. */
final class HackerNewsTargets {
    static final Site SITE = new Site(
            List.of("news.ycombinator.com"),
            List.of(
                    Site.parameter("/item", "id", "\\d{1,18}", id -> new Target.SinglePost(Source.HACKERNEWS, id)),
                    Site.parameter(
                            "/(user|submitted|threads)",
                            "id",
                            "[\\w-]{1,30}",
                            name -> new Target.Person(Source.HACKERNEWS, name))));

    private HackerNewsTargets() {}
}
