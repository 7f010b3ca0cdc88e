package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.linkedin.LinkedInActorRecords;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** HarvestAPI's actors for LinkedIn. */
final class LinkedInScraper implements Scraper {
    private static final String POSTS = "harvestapi/linkedin-profile-posts";
    private static final Map<Integer, String> WINDOWS =
            Map.of(1, "24h", 7, "week", 28, "month", 89, "3months", 180, "6months", 365, "year");

    @Override
    public Source source() {
        return Source.LINKEDIN;
    }

    @Override
    public Order listing(Query query, int count, Instant now) {
        Order order = query.target() instanceof Target.Person person
                ? timelines(List.of(person.username()), count)
                : new Order(source(), Order.Task.SEARCH, "harvestapi/linkedin-post-search", count)
                        .with("searchQueries", List.of(query.searchWords()))
                        .with("sortBy", "relevance")
                        .with("maxPosts", count);
        return order.with("postedLimit", query.window(now, WINDOWS).orElse(null));
    }

    /** Its id alone would not say whether it is an activity's, a share's or a ugcPost's. */
    @Override
    public String addressOf(Query query, String postId) {
        return Targets.withoutQuery(String.valueOf(query.url()))
                .orElseThrow()
                .replaceFirst("^https://[^/]+(/embed)?", "https://www.linkedin.com");
    }

    @Override
    public Order posts(List<String> addresses) {
        return new Order(source(), Order.Task.POSTS, POSTS, addresses.size())
                .with("targetUrls", addresses)
                .with("maxPosts", 1);
    }

    @Override
    public Order comments(List<String> postUrls, int each) {
        return new Order(source(), Order.Task.COMMENTS, "harvestapi/linkedin-post-comments", postUrls.size() * each)
                .with("posts", postUrls)
                .with("maxItems", each);
    }

    @Override
    public List<Function<List<String>, Order>> profiles(Instant now) {
        return List.of(
                names -> new Order(source(), Order.Task.PROFILES, "harvestapi/linkedin-profile-scraper", names.size())
                        .with("queries", pagesOf(names)),
                names -> timelines(names, RECENT_POSTS));
    }

    @Override
    public boolean recognises(JsonNode row) {
        return LinkedInActorRecords.recognises(row);
    }

    @Override
    public List<Item> read(JsonNode row, Instant observedAt) {
        return LinkedInActorRecords.read(row, observedAt);
    }

    /** A commenter may be known only by their opaque id. */
    @Override
    public Optional<PersonFields> readPerson(JsonNode row, String username) {
        boolean isTheirs = row.path("publicIdentifier").asText().equalsIgnoreCase(username)
                || row.path("id").asText().equals(username);
        return isTheirs ? Optional.of(LinkedInActorRecords.person(row)) : Optional.empty();
    }

    @Override
    public Optional<String> caveat(Query query) {
        return Scraper.looseDates(query);
    }

    private Order timelines(List<String> names, int each) {
        return new Order(source(), Order.Task.TIMELINE, POSTS, names.size() * each)
                .with("targetUrls", pagesOf(names))
                .with("maxPosts", each);
    }

    private List<String> pagesOf(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(Authors.pageOf(source(), name)))
                .toList();
    }
}
