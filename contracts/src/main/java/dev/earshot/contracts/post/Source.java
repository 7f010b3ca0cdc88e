package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;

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
    SAMPLE
}
