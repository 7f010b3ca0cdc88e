package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.profile.Profile;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers what a platform's record says about a person. A field that is absent or makes no sense stays unknown. */
public final class PersonFields {
    /** Any server can send a profile, and a batch of them must fit in one update. */
    private static final int MAX_LENGTH = 10_000;

    private final Map<String, Object> metadata = new TreeMap<>();
    private @Nullable String displayName;
    private Media.@Nullable Version avatar;
    private @Nullable String bio;
    private @Nullable String link;
    private @Nullable Boolean verified;
    private @Nullable Long followers;
    private @Nullable Long following;
    private @Nullable Long contentCount;
    private @Nullable String country;
    private @Nullable String city;

    public PersonFields named(@Nullable String name, JsonNode picture) {
        displayName = bounded(name);
        avatar = MediaFields.unsized(picture)
                .filter(version -> version.url().length() <= MAX_LENGTH)
                .findFirst()
                .orElse(null);
        return this;
    }

    public PersonFields describedAs(@Nullable String text, @Nullable String address) {
        bio = text == null || text.isBlank() ? null : bounded(text);
        link = Fields.webAddress(bounded(address));
        return this;
    }

    public PersonFields verified(@Nullable Boolean badge) {
        verified = badge;
        return this;
    }

    public PersonFields counting(@Nullable Long followerCount, @Nullable Long followingCount, @Nullable Long posts) {
        followers = followerCount;
        following = followingCount;
        contentCount = posts;
        return this;
    }

    /** Only for a place that the person has stated. */
    public PersonFields livingIn(JsonNode countryCode, JsonNode cityName) {
        String code = countryCode.asText();
        country = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code)
                ? new Locale("", code).getDisplayCountry(Locale.ENGLISH)
                : null;
        city = Fields.text(cityName);
        return this;
    }

    public PersonFields joined(JsonNode time) {
        Instant joined = Fields.time(time);
        return with("joined_at", joined == null ? null : joined.getEpochSecond());
    }

    /** A fact that only this platform has. */
    public PersonFields with(String name, @Nullable Object value) {
        if (value != null) {
            metadata.put(name, value);
        }
        return this;
    }

    public Person who(List<Post> posts, List<Comment> comments) {
        var facts = new Profile.Facts(displayName, avatar, bio, link, verified, followers, following, country, city);
        return new Person(facts, contentCount, posts, comments, Map.copyOf(metadata));
    }

    private static @Nullable String bounded(@Nullable String text) {
        return text == null ? null : Text.cut(text, MAX_LENGTH);
    }
}
