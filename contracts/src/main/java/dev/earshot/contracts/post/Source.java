package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;
import java.util.List;
import java.util.Locale;

/** Where a post was published. A provider is a way to reach one. */
public enum Source implements WireEnum {
    REDDIT,
    TIKTOK,
    YOUTUBE,
    INSTAGRAM,
    LINKEDIN,
    X,
    BLUESKY,
    MASTODON,
    HACKERNEWS,
    LEMMY,
    RSS,
    /** Rows of a file that name no platform. */
    OTHER,
    /** The invented posts that ship with Earshot. */
    SAMPLE;

    /** The provider that searches what an account has imported. */
    public static final String ARCHIVE = "archive";

    public static final String APIFY = "apify";

    /** The names of the providers that can reach this source, in order of preference. */
    public List<String> providers() {
        return switch (this) {
            case REDDIT, X -> List.of(wireName(), APIFY, ARCHIVE);
            case TIKTOK, INSTAGRAM, LINKEDIN -> List.of(APIFY, ARCHIVE);
            case YOUTUBE, BLUESKY, MASTODON, HACKERNEWS, LEMMY, RSS, SAMPLE -> List.of(wireName(), ARCHIVE);
            case OTHER -> List.of(ARCHIVE);
        };
    }

    /** What makes two usernames one person: every platform but Hacker News ignores case. */
    public String handleOf(String username) {
        return this == HACKERNEWS ? username : username.toLowerCase(Locale.ROOT);
    }
}
