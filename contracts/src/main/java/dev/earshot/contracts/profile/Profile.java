package dev.earshot.contracts.profile;

import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Source;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A person in an audience. A field without evidence is null.
 *
 * @param platformMetadata facts that only this platform has; its {@code basis} is {@code platform} or {@code collected}
 */
public record Profile(
        String id,
        Source source,
        String username,
        Facts facts,
        Activity activity,
        @Nullable Portrait portrait,
        Map<String, Object> platformMetadata,
        Instant createdAt) {

    public Profile finished(Portrait made, Instant at) {
        return new Profile(id, source, username, facts, activity, made, platformMetadata, at);
    }

    /** What the platform says about the person, and where they say that they live. */
    public record Facts(
            @Nullable String displayName,
            Media.@Nullable Version avatar,
            @Nullable String bio,
            @Nullable String externalLink,
            @Nullable Boolean isVerified,
            @Nullable Long followerCount,
            @Nullable Long followingCount,
            @Nullable String locationCountry,
            @Nullable String locationCity) {

        public static final Facts UNKNOWN = new Facts(null, null, null, null, null, null, null, null, null);

        public Facts livingIn(@Nullable String country, @Nullable String city) {
            return new Facts(
                    displayName, avatar, bio, externalLink, isVerified, followerCount, followingCount, country, city);
        }
    }

    /** What can be counted from the person's posts and comments. */
    public record Activity(
            @Nullable Long contentCount,
            @Nullable Double engagementRate,
            @Nullable String postingCadence,
            @Nullable String primaryLanguage) {}
}
