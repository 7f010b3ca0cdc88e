package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import jakarta.ws.rs.POST;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reddit's forms of address. Names and post ids ignore case; a share link's code does not. */
final class RedditTargets {
    private static final String NAME = "[\\w-]{1,50}";
    private static final String ID = "([a-z0-9]{1,16})";
    private static final Pattern SHORT = path("/" + ID + "/?");
    private static final Pattern POST =
            path("(?:/(?:r|u|user)/" + NAME + ")?/(?:comments|gallery)/" + ID + "(?:[/.].*)?");
    private static final Pattern SHARE = path("(/(?:r|u|user)/" + NAME + "/s/\\w{1,32})/?");
    private static final Pattern PERSON =
            path("/(?:u|user)/(" + NAME + ")(?:/(?:submitted|overview|posts|comments))?/?");
    private static final Pattern COMMUNITY = path("/r/(" + NAME + ")(?:/(?:hot|new|top|rising|best|controversial))?/?");

    private RedditTargets() {}

    static Optional<Target> parse(String host, String path) {
        if (host.endsWith("redd.it")) {
            // v.redd.it and i.redd.it name media, not posts.
            return host.equals("redd.it") ? match(SHORT, path, RedditTargets::post) : Optional.empty();
        }
        return match(POST, path, RedditTargets::post)
                .or(() -> match(SHARE, path, link -> new Target.Link(Source.REDDIT, link)))
                .or(() -> match(PERSON, path, name -> new Target.Person(Source.REDDIT, lower(name))))
                .or(() -> match(COMMUNITY, path, name -> new Target.Community(Source.REDDIT, lower(name))));
    }

    private static Target post(String id) {
        return new Target.SinglePost(Source.REDDIT, "t3_" + lower(id));
    }

    private static Optional<Target> match(Pattern form, String path, Function<String, Target> target) {
        Matcher matcher = form.matcher(path);
        return matcher.matches() ? Optional.of(target.apply(matcher.group(1))) : Optional.empty();
    }

    private static Pattern path(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
