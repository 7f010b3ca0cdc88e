package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads a user's profile and their latest posts and comments. */
final class RedditPeople {
    private static final List<Integer> GONE = List.of(400, 404);
    private static final List<Integer> GONE_OR_PRIVATE = List.of(404, 403);
    private static final List<String> NUMBERS = List.of("link_karma", "comment_karma", "total_karma");
    private static final List<String> FLAGS =
            List.of("is_employee", "is_mod", "is_gold", "has_verified_email", "is_suspended");

    private final RedditApi api;
    private final Clock clock;

    RedditPeople(RedditApi api, Clock clock) {
        this.api = api;
        this.clock = clock;
    }

    Optional<Person> find(String username) throws Refusal {
        String path = "/user/" + Urls.encode(username);
        Optional<JsonNode> found = unless(GONE, path + "/about", Parameters.NONE);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        JsonNode about = found.get().path("data");
        if (!about.has("name")) {
            throw api.unreadable();
        }
        Optional<JsonNode> overview = unless(
                GONE_OR_PRIVATE,
                path + "/overview",
                Parameters.of("sort", "new").and("limit", 100));
        RedditApi.Listing recent =
                overview.isPresent() ? api.listing(overview.get()) : new RedditApi.Listing(List.of(), null);
        return Optional.of(new Person(
                facts(about), null, recent.posts(clock.instant()), recent.comments(clock.instant()), metadata(about)));
    }

    private Optional<JsonNode> unless(List<Integer> statuses, String path, Parameters parameters) throws Refusal {
        try {
            return Optional.of(api.get(path, parameters));
        } catch (Refusal refusal) {
            if (statuses.stream().anyMatch(refusal::hasStatus)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /**
     * Reddit's {@code verified} is true of ordinary accounts, so it is not the badge that other platforms mean. It
     * reports 0 followers for accounts that have many, so 0 is unknown.
     */
    private static Profile.Facts facts(JsonNode about) {
        JsonNode page = about.path("subreddit");
        String icon = Fields.webAddress(Fields.text(about.path("icon_img")));
        JsonNode size = page.path("icon_size");
        Media.Version avatar = icon == null
                ? null
                : new Media.Version(
                        PlainText.ofEscaped(icon), Fields.pixels(size.path(0)), Fields.pixels(size.path(1)));
        Long followers = Fields.count(page.path("subscribers"));
        return new Profile.Facts(
                Fields.text(page.path("title")),
                avatar,
                Fields.text(page.path("public_description")),
                null,
                null,
                followers == null || followers == 0 ? null : followers,
                null,
                null,
                null);
    }

    private static Map<String, Object> metadata(JsonNode about) {
        Map<String, Object> metadata = new TreeMap<>();
        NUMBERS.stream()
                .filter(name -> about.path(name).isNumber())
                .forEach(name -> metadata.put(name, about.path(name).longValue()));
        FLAGS.stream()
                .filter(name -> about.path(name).isBoolean())
                .forEach(name -> metadata.put(name, about.path(name).booleanValue()));
        Optional.ofNullable(Fields.time(about.path("created_utc")))
                .ifPresent(joined -> metadata.put("joined_at", joined.getEpochSecond()));
        return metadata;
    }
}
