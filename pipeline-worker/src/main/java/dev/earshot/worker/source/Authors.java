package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the author of a post as each platform names and links one. */
public final class Authors {
    private static final Pattern PREFIX = Pattern.compile("^(@|/?u/)");
    private static final Pattern CHANNEL_ID = Pattern.compile("UC[\\w-]{22}");
    private static final Set<String> GONE = Set.of("", "[deleted]", "[removed]");

    private Authors() {}

    /** Without a username, the author is taken for deleted on a platform, and for unknown elsewhere. */
    public static Author of(Source source, @Nullable String username) {
        String name = username == null ? "" : PREFIX.matcher(username.strip()).replaceFirst("");
        if (GONE.contains(name) || name.length() > PostRef.MAX_ID_LENGTH) {
            boolean isUnknown = name.isEmpty() && source != Source.REDDIT && source != Source.HACKERNEWS;
            return new Author(null, isUnknown ? null : "[deleted]", null, null, null, null);
        }
        return new Author(name, titleOf(source, name), pageOf(source, name), null, null, null);
    }

    /** The name that the person goes by stands under their handle, or in its place where that is only an id. */
    public static Author of(Source source, @Nullable String username, JsonNode displayName, JsonNode avatar) {
        Author plain = of(source, username);
        String name = Fields.text(displayName);
        boolean isNamedByHandle = plain.username() != null && !isChannelId(source, plain.username());
        return new Author(
                plain.username(),
                isNamedByHandle || name == null ? plain.title() : name,
                plain.titleUrl(),
                isNamedByHandle ? name : null,
                null,
                MediaFields.avatar(avatar));
    }

    /** For a platform whose records say where a person's page is. */
    public static Author withPage(Author author, JsonNode url) {
        return new Author(
                author.username(),
                author.title(),
                Fields.webAddress(Fields.text(url)),
                author.headline(),
                author.headlineUrl(),
                author.avatar());
    }

    /** Whether the username is a YouTube channel's id, which stands in for a handle that is not known. */
    public static boolean isChannelId(Source source, String username) {
        return source == Source.YOUTUBE && CHANNEL_ID.matcher(username).matches();
    }

    /** Null where the username alone does not tell. */
    public static @Nullable String pageOf(Source source, String username) {
        String name = Urls.encode(username);
        return switch (source) {
            case REDDIT -> "https://www.reddit.com/user/" + name + "/";
            case HACKERNEWS -> "https://news.ycombinator.com/user?id=" + name;
            case TIKTOK -> "https://www.tiktok.com/@" + name;
            case YOUTUBE -> "https://www.youtube.com/" + (isChannelId(source, username) ? "channel/" : "@") + name;
            case INSTAGRAM -> "https://www.instagram.com/" + name + "/";
            case LINKEDIN ->
                "https://www.linkedin.com/"
                        + (username.startsWith("company/") ? name.replaceFirst("%2F", "/") : "in/" + name);
            case X -> "https://x.com/" + name;
            case BLUESKY -> "https://bsky.app/profile/" + name.replace("%3A", ":");
            case MASTODON, LEMMY, RSS, OTHER, SAMPLE -> null;
        };
    }

    private static String titleOf(Source source, String username) {
        return switch (source) {
            case REDDIT -> "u/" + username;
            case TIKTOK, INSTAGRAM, X, BLUESKY, MASTODON, LEMMY -> "@" + username;
            case YOUTUBE -> isChannelId(source, username) ? username : "@" + username;
            case LINKEDIN, HACKERNEWS, RSS, OTHER, SAMPLE -> username;
        };
    }
}
