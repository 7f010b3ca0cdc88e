package dev.earshot.worker.source.hackernews;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.PlatformApi;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Stems;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Hacker News through Algolia's API, which needs no key. Searches give the newest first. */
@Singleton
class HackerNewsProvider implements Provider {
    private static final int PAGE_SIZE = 100;
    private static final int MAX_QUERY_BYTES = 512;

    private final PlatformApi platform;
    private final String api;
    private final Clock clock;

    /** Only 1,000 hits of one search can be reached, so paging goes on with a search that ends where they did. */
    record Position(int page, @Nullable Long until) {}

    HackerNewsProvider(
            OutsideClient client,
            Clock clock,
            @ConfigProperty(name = "earshot.hackernews.base-url") Optional<String> baseUrl) {
        this.platform = new PlatformApi("Hacker News", client, clock);
        this.api = PlatformApi.baseUrl(baseUrl, "https://hn.algolia.com") + "/api/v1";
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.HACKERNEWS.wireName();
    }

    @Override
    public Optional<String> needs(String accountId, Source source) {
        return Optional.empty();
    }

    @Override
    public PostPage posts(Query query, @Nullable String cursor) throws Refusal {
        if (query.target() instanceof Target.SinglePost post) {
            JsonNode item = item(post.id());
            long comments = HackerNewsRecords.descendants(item).size();
            return new PostPage(
                    HackerNewsRecords.post(item, comments, clock.instant()).stream()
                            .toList(),
                    null);
        }
        Position position = cursor == null ? new Position(0, null) : Json.read(cursor, Position.class);
        JsonNode answer = search(parametersFor(query, position));
        return new PostPage(
                answer.path("hits").valueStream().flatMap(this::post).toList(), next(answer, position));
    }

    /** Algolia forgives typing errors, so that "brew" also finds "crew". */
    @Override
    public boolean keeps(Query query, Post post) {
        return query.words() == null || Stems.holdsAll(post.fullText(), query.words());
    }

    @Override
    public Replies comments(Query query, Post post, int limit) throws Refusal {
        return Replies.of(HackerNewsRecords.descendants(item(post.id())).stream()
                .flatMap(reply -> HackerNewsRecords.comment(reply, post.id(), clock.instant()).stream())
                .limit(limit)
                .toList());
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        JsonNode user;
        try {
            user = get("/users/" + PlatformApi.encode(username));
        } catch (Refusal refusal) {
            if (refusal.hasStatus(404)) {
                return Optional.empty();
            }
            throw refusal;
        }
        JsonNode recent =
                search(Map.of("tags", "(story,comment),author_" + username, "hitsPerPage", String.valueOf(PAGE_SIZE)));
        return Optional.of(person(user, recent));
    }

    private Person person(JsonNode user, JsonNode recent) {
        String about = Fields.text(user.path("about"));
        var facts = new Profile.Facts(
                null, null, about == null ? null : PlainText.ofHtml(about), null, null, null, null, null, null);
        Map<String, Object> metadata = new TreeMap<>();
        Optional.ofNullable(Fields.number(user.path("karma"))).ifPresent(karma -> metadata.put("karma", karma));
        Optional.ofNullable(Fields.time(user.path("created_at_i")))
                .ifPresent(joined -> metadata.put("joined_at", joined.getEpochSecond()));
        List<Post> stories = recent.path("hits")
                .valueStream()
                .filter(hit -> !hit.hasNonNull("comment_text"))
                .flatMap(this::post)
                .toList();
        List<Comment> comments = recent.path("hits")
                .valueStream()
                .filter(hit -> hit.hasNonNull("comment_text"))
                .flatMap(hit ->
                        HackerNewsRecords.comment(hit, hit.path("story_id").asText(), clock.instant()).stream())
                .toList();
        return new Person(facts, Fields.count(recent.path("nbHits")), stories, comments, metadata);
    }

    private static Map<String, String> parametersFor(Query query, Position position) throws Refusal {
        Map<String, String> parameters = new HashMap<>(
                Map.of("hitsPerPage", String.valueOf(PAGE_SIZE), "page", String.valueOf(position.page())));
        parameters.put(
                "tags",
                query.target() instanceof Target.Person person
                        ? "story,author_" + person.username()
                        : "(story,comment)");
        if (query.words() != null) {
            if (query.words().getBytes(StandardCharsets.UTF_8).length > MAX_QUERY_BYTES) {
                throw Refusal.failed(
                        "Hacker News searches for " + MAX_QUERY_BYTES + " bytes at most. Use a shorter query.");
            }
            // A leading minus would exclude a word that the match here then requires.
            parameters.put("query", query.words().replaceAll("(^|\\s)-+", "$1"));
        }
        String times = timeLimits(query.dateRange(), position.until());
        if (!times.isEmpty()) {
            parameters.put("numericFilters", times);
        }
        return parameters;
    }

    private static String timeLimits(@Nullable DateRange range, @Nullable Long until) {
        Optional<DateRange> days = Optional.ofNullable(range);
        return Stream.of(
                        days.map(each -> each.start(ZoneOffset.UTC))
                                .map(start -> "created_at_i>=" + start.getEpochSecond()),
                        days.map(each -> each.end(ZoneOffset.UTC)).map(end -> "created_at_i<" + end.getEpochSecond()),
                        Optional.ofNullable(until).map(second -> "created_at_i<=" + second))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(","));
    }

    private static @Nullable String next(JsonNode answer, Position position) {
        JsonNode hits = answer.path("hits");
        int pagesRead = position.page() + 1;
        if (pagesRead < answer.path("nbPages").asInt()) {
            return Json.write(new Position(pagesRead, position.until()));
        }
        Long oldest = Fields.number(hits.path(hits.size() - 1).path("created_at_i"));
        boolean hasMore = answer.path("nbHits").asLong() > (long) pagesRead * PAGE_SIZE;
        return hasMore && oldest != null ? Json.write(new Position(0, oldest)) : null;
    }

    private Stream<Post> post(JsonNode hit) {
        return HackerNewsRecords.post(hit, Fields.count(hit.path("num_comments")), clock.instant()).stream();
    }

    private JsonNode search(Map<String, String> parameters) throws Refusal {
        return having("hits", get("/search_by_date?" + PlatformApi.encode(parameters)));
    }

    private JsonNode item(String id) throws Refusal {
        return having("id", get("/items/" + PlatformApi.encode(id)));
    }

    private JsonNode having(String field, JsonNode answer) throws Refusal {
        if (!answer.hasNonNull(field)) {
            throw platform.unreadable();
        }
        return answer;
    }

    private JsonNode get(String path) throws Refusal {
        return platform.json(HttpRequest.newBuilder(URI.create(api + path)));
    }
}
