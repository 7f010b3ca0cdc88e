package dev.earshot.worker.profile;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises automated accounts by their names. It misses a bot that is named like a person. */
final class Bots {
    private static final Set<String> KNOWN = Set.of(
            "automoderator",
            "autotldr",
            "remindmebot",
            "sneakpeekbot",
            "savevideo",
            "repostsleuthbot",
            "wikitextbot",
            "b0trank",
            "totesmessenger",
            "whoishiring");

    /** "Bot" as a word of its own, so that Talbot and robot stay; and the account that speaks for a subreddit's moderators. */
    private static final Pattern NAMED_AS_ONE = Pattern.compile(".*((?i:[_-]bot)|[a-z0-9]Bot|-ModTeam)[_\\d-]*");

    private Bots() {}

    static boolean isBot(String username) {
        return KNOWN.contains(username.toLowerCase(Locale.ROOT))
                || NAMED_AS_ONE.matcher(username).matches();
    }
}
