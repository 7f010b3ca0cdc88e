package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.tiktok.TikTokActorRecords;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Clockworks's actors for TikTok. */
final class TikTokScraper implements Scraper {
    private static final String VIDEOS = "clockworks/tiktok-scraper";
    private static final Map<Integer, String> WINDOWS =
            Map.of(1, "PAST_24_HOURS", 7, "PAST_WEEK", 28, "PAST_MONTH", 89, "LAST_3_MONTHS", 180, "LAST_6_MONTHS");

    @Override
    public Source source() {
        return Source.TIKTOK;
    }

    /** Each filter costs extra, so none is sent that the run did not ask for. */
    @Override
    public Order listing(Query query, int count, Instant now) {
        if (query.target() instanceof Target.Person person) {
            return new Order(source(), Order.Task.TIMELINE, VIDEOS, count)
                    .with("profiles", List.of(person.username()))
                    .with("resultsPerPage", count)
                    .with("oldestPostDateUnified", Scraper.firstDay(query))
                    .with("newestPostDate", Scraper.dayAfter(query));
        }
        Order search = new Order(source(), Order.Task.SEARCH, VIDEOS, count)
                .with("resultsPerPage", count)
                .with(
                        "proxyCountryCode",
                        query.countryCode().equals(SearchPlan.DEFAULT_COUNTRY) ? null : query.countryCode());
        return query.target() instanceof Target.Hashtag hashtag
                ? search.with("hashtags", List.of(hashtag.tag()))
                : search.with("searchQueries", List.of(Stems.wanted(query.searchWords())))
                        .with("searchSection", "/video")
                        .with(
                                "videoSearchDateFilter",
                                query.window(now, WINDOWS).orElse(null));
    }

    @Override
    public String addressOf(Query query, String postId) {
        return Targets.withoutQuery(String.valueOf(query.url()))
                .map(url -> url.replaceFirst("^https://[^/]+", "https://www.tiktok.com"))
                .filter(url -> url.contains("/@"))
                .orElse("https://www.tiktok.com/@/video/" + postId);
    }

    @Override
    public Order posts(List<String> addresses) {
        return new Order(source(), Order.Task.POSTS, VIDEOS, addresses.size()).with("postURLs", addresses);
    }

    @Override
    public Order comments(List<String> postUrls, int each) {
        return new Order(source(), Order.Task.COMMENTS, "clockworks/tiktok-comments-scraper", postUrls.size() * each)
                .with("postURLs", postUrls)
                .with("commentsPerPost", each)
                .with("maxRepliesPerComment", 0);
    }

    @Override
    public List<Function<List<String>, Order>> profiles(Instant now) {
        return List.of(names -> new Order(
                        source(), Order.Task.PROFILES, "clockworks/tiktok-profile-scraper", names.size() * RECENT_POSTS)
                .with("profiles", names)
                .with("resultsPerPage", RECENT_POSTS));
    }

    @Override
    public boolean recognises(JsonNode row) {
        return TikTokActorRecords.recognises(row);
    }

    @Override
    public List<Item> read(JsonNode row, Instant observedAt) {
        return TikTokActorRecords.read(row, observedAt);
    }

    @Override
    public Optional<PersonFields> readPerson(JsonNode row, String username) {
        return Optional.of(row.path("authorMeta"))
                .filter(author -> author.path("name").asText().equalsIgnoreCase(username))
                .map(TikTokActorRecords::person);
    }

    @Override
    public Optional<String> caveat(Query query) {
        return query.target() instanceof Target.Person ? Optional.empty() : Scraper.looseDates(query);
    }

    @Override
    public boolean searchesByCountry(Query query) {
        return query.target() == null || query.target() instanceof Target.Hashtag;
    }
}
