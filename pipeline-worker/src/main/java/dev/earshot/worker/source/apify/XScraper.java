package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.x.XActorRecords;
import dev.earshot.worker.source.x.XSearch;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** API Dojo's actors for X, which take the operators of X's own search page. */
final class XScraper implements Scraper {
    private static final String POSTS = "apidojo/twitter-scraper-lite";
    private static final String NO_REPOSTS = " -filter:retweets";

    @Override
    public Source source() {
        return Source.X;
    }

    @Override
    public Order listing(Query query, int count, Instant now) throws Refusal {
        String dates = (Scraper.firstDay(query) == null ? "" : " since:" + Scraper.firstDay(query))
                + (Scraper.dayAfter(query) == null ? "" : " until:" + Scraper.dayAfter(query));
        return query.target() instanceof Target.Person person
                ? search(Order.Task.TIMELINE, List.of("from:" + person.username() + NO_REPOSTS + dates), count)
                : search(Order.Task.SEARCH, List.of(XSearch.of(query) + NO_REPOSTS + dates), count);
    }

    @Override
    public String addressOf(Query query, String postId) {
        return "https://x.com/i/status/" + postId;
    }

    @Override
    public Order posts(List<String> addresses) {
        return new Order(source(), Order.Task.POSTS, POSTS, addresses.size())
                .with("startUrls", addresses)
                .with("maxItems", addresses.size());
    }

    @Override
    public Order comments(List<String> postUrls, int each) {
        List<String> conversations = postUrls.stream()
                .flatMap(url -> Targets.postId(source(), url).stream())
                .map("conversation_id:"::concat)
                .toList();
        return search(Order.Task.COMMENTS, conversations, postUrls.size() * each);
    }

    /** The limit is on all rows together, so only the last month is asked for, lest the first person use it up. */
    @Override
    public List<Function<List<String>, Order>> profiles(Instant now) {
        String recent = NO_REPOSTS + " since:"
                + LocalDate.ofInstant(now, ZoneOffset.UTC).minusMonths(1);
        return List.of(
                names -> new Order(source(), Order.Task.PROFILES, "apidojo/twitter-user-scraper", names.size())
                        .with("twitterHandles", names)
                        .with("getFollowers", false)
                        .with("getFollowing", false)
                        .with("getRetweeters", false)
                        .with("maxItems", names.size()),
                names -> search(
                        Order.Task.TIMELINE,
                        names.stream()
                                .map(name -> "from:" + name.replaceAll("\\W", "") + recent)
                                .toList(),
                        names.size() * RECENT_POSTS));
    }

    @Override
    public boolean recognises(JsonNode row) {
        return XActorRecords.recognises(row);
    }

    @Override
    public List<Item> read(JsonNode row, Instant observedAt) {
        return XActorRecords.read(row, observedAt);
    }

    @Override
    public List<Comment> readComments(JsonNode row, Instant observedAt) {
        return XActorRecords.comment(row, observedAt).stream().toList();
    }

    @Override
    public Optional<PersonFields> readPerson(JsonNode row, String username) {
        return Stream.of(row, row.path("author"))
                .filter(user -> user.path("userName").asText().equalsIgnoreCase(username))
                .map(XActorRecords::person)
                .findFirst();
    }

    private Order search(Order.Task task, List<String> terms, int count) {
        return new Order(source(), task, POSTS, count)
                .with("searchTerms", terms)
                .with("sort", "Latest")
                .with("maxItems", count);
    }
}
