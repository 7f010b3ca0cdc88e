package dev.earshot.worker.source.hackernews;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Hacker News through Algolia's API, which needs no key. Searches give the newest first. */
@Singleton
class HackerNewsProvider implements PlatformProvider {
    private static final int PAGE_SIZE = 100;

    private final PlatformApi platform;
    private final String api;
    private final Clock clock;

    /** Only 1,000 hits of one search can be reached, so paging goes on with a search that ends where they did. */
    record Position(int page, @Nullable Long until) {}

    HackerNewsProvider(
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.hackernews.base-url") Optional<String> baseUrl) {
        this.platform = apis.open(Platform.named("Hacker News"));
        this.api = Urls.base(baseUrl, "https://hn.algolia.com") + "/api/v1";
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.HACKERNEWS.wireName();
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        String cursor = request.cursor();
        if (query.target() instanceof Target.SinglePost post) {
            JsonNode item = item(post.id());
            long comments = HackerNewsRecords.descendants(item).size();
            return PostPage.read(
                    List.of(item), story -> HackerNewsRecords.post(story, comments, clock.instant()), null);
        }
        Position position = cursor == null ? new Position(0, null) : Json.read(cursor, Position.class);
        JsonNode answer = search(parametersFor(query, position));
        return PostPage.read(platform.list(answer.path("hits")), this::post, next(answer, position));
    }

    /** Algolia forgives typing errors, so that "brew" also finds "crew". */
    @Override
    public boolean keeps(Query query, Post post) {
        return query.words() == null || Stems.matches(post.fullText(), query.words());
    }

    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        Post post = request.post();
        return Replies.of(HackerNewsRecords.descendants(item(post.id())).stream()
                .flatMap(reply -> HackerNewsRecords.comment(reply, post.id(), clock.instant()).stream())
                .limit(request.limit())
                .toList());
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        JsonNode user;
        try {
            user = get("/users/" + Urls.encode(username));
        } catch (Refusal refusal) {
            if (refusal.hasStatus(404)) {
                return Optional.empty();
            }
            throw refusal;
        }
        JsonNode recent = search(
                Parameters.of("tags", "(story,comment),author_" + username).and("hitsPerPage", PAGE_SIZE));
        return Optional.of(person(user, recent));
    }

    private Person person(JsonNode user, JsonNode recent) {
        String about = Fields.text(user.path("about"));

        List<Post> stories = recent.path("hits")
                .valueStream()
                .filter(hit -> !hit.hasNonNull("comment_text"))
                .flatMap(hit -> post(hit).stream())
                .toList();
        List<Comment> comments = recent.path("hits")
                .valueStream()
                .filter(hit -> hit.hasNonNull("comment_text"))
                .flatMap(hit ->
                        HackerNewsRecords.comment(hit, hit.path("story_id").asText(), clock.instant()).stream())
                .toList();
        return new PersonFields()
                .describedAs(about == null ? null : PlainText.ofHtml(about), null)
                .counting(null, null, Fields.count(recent.path("nbHits")))
                .with("karma", Fields.number(user.path("karma")))
                .joined(user.path("created_at_i"))
                .who(stories, comments);
    }

    private static Parameters parametersFor(Query query, Position position) {
        String tags = query.target() instanceof Target.Person person
                ? "story,author_" + person.username()
                : "(story,comment)";
        String times = Stream.of(
                        Optional.ofNullable(query.start()).map(start -> "created_at_i>=" + start.getEpochSecond()),
                        Optional.ofNullable(query.end()).map(end -> "created_at_i<" + end.getEpochSecond()),
                        Optional.ofNullable(position.until()).map(second -> "created_at_i<=" + second))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(","));
        return Parameters.of("query", query.words() == null ? null : Stems.wanted(query.words()))
                .and("tags", tags)
                .and("numericFilters", times.isEmpty() ? null : times)
                .and("hitsPerPage", PAGE_SIZE)
                .and("page", position.page());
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

    private Optional<Post> post(JsonNode hit) {
        return HackerNewsRecords.post(hit, Fields.count(hit.path("num_comments")), clock.instant());
    }

    private JsonNode search(Parameters parameters) throws Refusal {
        return having("hits", get("/search_by_date" + parameters.asQuery()));
    }

    private JsonNode item(String id) throws Refusal {
        return having("id", get("/items/" + Urls.encode(id)));
    }

    private JsonNode having(String field, JsonNode answer) throws Refusal {
        if (!answer.hasNonNull(field)) {
            throw platform.unreadable();
        }
        return answer;
    }

    private JsonNode get(String path) throws Refusal {
        return platform.json(OutsideRequest.to(api + path));
    }
}
