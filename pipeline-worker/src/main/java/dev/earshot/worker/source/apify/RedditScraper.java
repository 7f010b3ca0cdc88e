package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.reddit.RedditActorRecords;
import dev.earshot.worker.source.reddit.RedditSearch;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Trudax's actor for Reddit. */
final class RedditScraper implements Scraper {
    private static final String SITE = "https://www.reddit.com";

    @Override
    public Source source() {
        return Source.REDDIT;
    }

    @Override
    public Order listing(Query query, int count, Instant now) {
        String community = query.target() instanceof Target.Community found ? found.name() : null;
        if (query.words() == null) {
            String path = query.target() instanceof Target.Person person
                    ? "/user/" + person.username() + "/submitted/"
                    : "/r/" + community + "/new/";
            return at(Order.Task.TIMELINE, List.of(SITE + path), count)
                    .with("maxPostCount", count)
                    .with("skipComments", true);
        }
        return order(Order.Task.SEARCH, count)
                .with("searches", List.of(RedditSearch.words(query)))
                .with("searchCommunityName", community)
                .with("searchPosts", true)
                .with("sort", "relevance")
                .with("time", RedditSearch.window(query, now))
                .with("maxPostCount", count)
                .with("skipComments", true);
    }

    @Override
    public String addressOf(Query query, String postId) {
        return Targets.withoutQuery(String.valueOf(query.url()))
                .map(url -> url.replaceFirst("^https://[^/]+", SITE))
                .filter(url -> url.contains("/r/"))
                .orElse(SITE + "/comments/" + postId.substring("t3_".length()));
    }

    @Override
    public Order posts(List<String> addresses) {
        return at(Order.Task.POSTS, addresses, addresses.size())
                .with("maxPostCount", addresses.size())
                .with("skipComments", true);
    }

    /** Each post is a row too. */
    @Override
    public Order comments(List<String> postUrls, int each) {
        return at(Order.Task.COMMENTS, postUrls, postUrls.size() * (each + 1))
                .with("maxPostCount", postUrls.size())
                .with("maxComments", each);
    }

    @Override
    public List<Function<List<String>, Order>> profiles(Instant now) {
        return List.of(names -> at(
                        Order.Task.PROFILES,
                        names.stream()
                                .flatMap(name -> Stream.ofNullable(Authors.pageOf(source(), name)))
                                .toList(),
                        names.size() * (RECENT_POSTS + 1))
                .with("maxUserCount", names.size())
                .with("maxPostCount", RECENT_POSTS)
                .with("skipComments", true));
    }

    @Override
    public boolean recognises(JsonNode row) {
        return RedditActorRecords.recognises(row);
    }

    @Override
    public List<Item> read(JsonNode row, Instant observedAt) {
        return RedditActorRecords.read(row, observedAt);
    }

    @Override
    public Optional<PersonFields> readPerson(JsonNode row, String username) {
        boolean isTheirs = row.path("dataType").asText().equals("user")
                && row.path("username").asText().equalsIgnoreCase(username);
        return isTheirs ? Optional.of(RedditActorRecords.person(row)) : Optional.empty();
    }

    @Override
    public Optional<String> caveat(Query query) {
        return RedditSearch.wordsForComments(query).isPresent()
                ? Optional.of("text had no effect on a post's address: the Reddit actor does not search comments.")
                : RedditSearch.caveat(query);
    }

    private Order at(Order.Task task, List<String> addresses, int count) {
        return order(task, count)
                .with(
                        "startUrls",
                        addresses.stream().map(url -> Map.of("url", url)).toList());
    }

    /** Without its media links, the actor leaves out a post's counts too. */
    private Order order(Order.Task task, int count) {
        return new Order(source(), task, "trudax/reddit-scraper-lite", count)
                .with("maxItems", count)
                .with("skipCommunity", true)
                .with("includeMediaLinks", true);
    }
}
