package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hacker News's forms of address. User names are case-sensitive there. */
final class HackerNewsTargets {
    private static final Pattern ID = Pattern.compile("(?:^|&)id=([\\w-]{1,30})(?:&|$)");

    private HackerNewsTargets() {}

    static Optional<Target> parse(URI address) {
        Matcher parameter = ID.matcher(Objects.requireNonNullElse(address.getQuery(), ""));
        if (!parameter.find()) {
            return Optional.empty();
        }
        String id = parameter.group(1);
        return switch (address.getPath()) {
            case "/item" ->
                id.matches("\\d+") ? Optional.of(new Target.SinglePost(Source.HACKERNEWS, id)) : Optional.empty();
            case "/user", "/submitted", "/threads" -> Optional.of(new Target.Person(Source.HACKERNEWS, id));
            default -> Optional.empty();
        };
    }
}
