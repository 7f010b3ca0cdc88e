package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.instagram.InstagramActorRecords;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Apify's own actors for Instagram. */
final class InstagramScraper implements Scraper {
    private static final String POSTS = "apify/instagram-scraper";

    @Override
    public Source source() {
        return Source.INSTAGRAM;
    }

    @Override
    public Order listing(Query query, int count, Instant now) {
        if (query.target() instanceof Target.Person person) {
            return new Order(source(), Order.Task.TIMELINE, POSTS, count)
                    .with(
                            "directUrls",
                            Stream.ofNullable(Authors.pageOf(source(), person.username()))
                                    .toList())
                    .with("resultsType", "posts")
                    .with("resultsLimit", count)
                    .with("onlyPostsNewerThan", Scraper.firstDay(query));
        }
        // The actor refuses punctuation.
        String words = Stems.wanted(query.searchWords())
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", " ")
                .strip();
        return new Order(source(), Order.Task.SEARCH, "apify/instagram-hashtag-scraper", count)
                .with("hashtags", List.of(words))
                .with("keywordSearch", !query.searchWords().matches("#\\S+"))
                .with("resultsType", "posts")
                .with("resultsLimit", count);
    }

    @Override
    public String addressOf(Query query, String postId) {
        return "https://www.instagram.com/p/" + postId + "/";
    }

    @Override
    public Order posts(List<String> addresses) {
        return new Order(source(), Order.Task.POSTS, POSTS, addresses.size())
                .with("directUrls", addresses)
                .with("resultsType", "posts")
                .with("resultsLimit", 1);
    }

    @Override
    public Order comments(List<String> postUrls, int each) {
        return new Order(source(), Order.Task.COMMENTS, "apify/instagram-comment-scraper", postUrls.size() * each)
                .with("directUrls", postUrls)
                .with("resultsLimit", each);
    }

    @Override
    public List<Function<List<String>, Order>> profiles(Instant now) {
        return List.of(
                names -> new Order(source(), Order.Task.PROFILES, "apify/instagram-profile-scraper", names.size())
                        .with("usernames", names));
    }

    @Override
    public boolean recognises(JsonNode row) {
        return InstagramActorRecords.recognises(row);
    }

    @Override
    public List<Item> read(JsonNode row, Instant observedAt) {
        return InstagramActorRecords.read(row, observedAt);
    }

    @Override
    public Optional<PersonFields> readPerson(JsonNode row, String username) {
        return Optional.of(row)
                .filter(profile -> profile.path("username").asText().equalsIgnoreCase(username))
                .map(InstagramActorRecords::person);
    }

    @Override
    public Optional<String> caveat(Query query) {
        return Scraper.looseDates(query);
    }
}
