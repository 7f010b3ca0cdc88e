package dev.earshot.kit.export;

import dev.earshot.kit.identity.KeyedHash;
import dev.earshot.kit.identity.Secrets;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces handles by a keyed hash. A handle has the same pseudonym in all of an account's exports, and another in any
 * other account's. Use one for each export: it is not thread-safe.
 */
public final class Pseudonyms {
    private static final int DIGITS = 12;
    private static final String NAME = "([\\p{L}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_.-]{0,200}[\\p{L}\\p{M}\\p{N}_])?)";
    private static final String FULL_NAME =
            "([\\p{L}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_.@\\\\-]{0,300}[\\p{L}\\p{M}\\p{N}_])?)";

    private static final String NO_TIME = "(?!\\d{1,2}(?::\\d\\d|[ap]m\\b))";

    /** Each has the handle as its one group. What stands before an e-mail address's @ keeps that from being a mention. */
    private static final Pattern HANDLE = Pattern.compile(
            String.join(
                    "|",
                    "(?:(?<!\\w)|(?<=\\bRT))[@＠]" + NO_TIME + FULL_NAME,
                    "(?<!\\w)u/" + FULL_NAME,
                    "(did:(?:plc|web):[\\w.-]{1,200})",
                    "/(?:users?|in|company|profile|channel|author)/(?!did:)([^/?#\\s)\\]]{1,300})",
                    "/(?:user|submitted|threads)\\?id=" + NAME,
                    "linkedin\\.com/posts/([^/_\\s]{1,200})_",
                    "youtube\\.com/c/" + NAME,
                    "(?<![\\w-])(?:x|twitter|instagram|facebook|github)\\.com/(?!(?:i|p|reels?|tv|explore|hashtag|search|groups|watch)\\b)"
                            + NAME),
            Pattern.CASE_INSENSITIVE);

    private final KeyedHash hash;
    private final String accountId;

    public Pseudonyms(Secrets secrets, String accountId) {
        this.hash = secrets.hashFor("pseudonym/1");
        this.accountId = accountId;
    }

    public String of(String handle) {
        return "user_"
                + hash.hexOf(accountId + "/" + handle.toLowerCase(Locale.ROOT)).substring(0, DIGITS);
    }

    /** The text with its mentions replaced, and the handles in any address whose form shows them. */
    public String in(String text) {
        return HANDLE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replaced(found)));
    }

    /** For an address or a text that belongs to someone, and so may have their handle anywhere in it. */
    public String ownedBy(@Nullable String owner, String address) {
        if (owner == null) {
            return in(address);
        }
        String name = owner.replaceFirst("(?<=.)@.*", "").replaceFirst("^company/", "");
        String spellings = Pattern.quote(name) + "|" + Pattern.quote(URLEncoder.encode(name, StandardCharsets.UTF_8));
        Pattern own = Pattern.compile(
                "(?iu)(?<![\\p{L}\\p{N}])(?:" + spellings + ")(?![\\p{L}\\p{N}]|_\\p{XDigit}{" + DIGITS + "})");
        return own.matcher(in(address)).replaceAll(of(owner));
    }

    public @Nullable String inOrNull(@Nullable String text) {
        return text == null ? null : in(text);
    }

    private String replaced(MatchResult found) {
        int group = IntStream.rangeClosed(1, found.groupCount())
                .filter(each -> found.group(each) != null)
                .findFirst()
                .orElseThrow();
        String whole = found.group();
        return whole.substring(0, found.start(group) - found.start())
                // Reddit's Markdown puts a backslash before an underscore.
                + of(found.group(group).replace("\\", ""))
                + whole.substring(found.end(group) - found.start());
    }
}
