package dev.earshot.worker.source.reddit;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reddit through its OAuth API. */
@Singleton
class RedditProvider implements Provider {
    private static final int MAX_QUERY_LENGTH = 512;

    private final RedditApi api;
    private final RedditThreads threads;
    private final RedditPeople people;
    private final Clock clock;

    /** The only limits in time that Reddit's search has, with the days that each surely covers. */
    private enum Window implements WireEnum {
        DAY(1),
        WEEK(7),
        MONTH(28),
        YEAR(365),
        ALL(Integer.MAX_VALUE);

        private final int days;

        Window(int days) {
            this.days = days;
        }
    }

    RedditProvider(RedditApi api, Clock clock) {
        this.api = api;
        this.threads = new RedditThreads(api, clock);
        this.people = new RedditPeople(api, clock);
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.REDDIT.wireName();
    }

    @Override
    public Optional<String> needs(String accountId, Source source) {
        return api.isSetUp()
                ? Optional.empty()
                : Optional.of("needs EARSHOT_REDDIT_CLIENT_ID and EARSHOT_REDDIT_CLIENT_SECRET");
    }

    @Override
    public PostPage posts(Query query, @Nullable String cursor) throws Refusal {
        Target target = query.target() instanceof Target.Link link ? resolve(link) : query.target();
        String words = query.words();
        if (target instanceof Target.SinglePost post) {
            return new PostPage(threads.post(post.id()), null);
        }
        if (target instanceof Target.Community community) {
            String path = "/r/" + community.name();
            return words == null
                    ? page(path + "/new", Map.of(), cursor)
                    : search(path + "/search", words, query, cursor);
        }
        if (target instanceof Target.Person person) {
            return words == null
                    ? page("/user/" + person.username() + "/submitted", Map.of("sort", "new"), cursor)
                    : search("/search", "author:" + person.username() + " (" + words + ")", query, cursor);
        }
        return search("/search", Objects.requireNonNull(words), query, cursor);
    }

    @Override
    public Optional<String> caveat(Query query) {
        return Optional.ofNullable(query.dateRange())
                .map(
                        range ->
                                "Reddit cannot be asked for dates and lists only some hundreds of posts, so posts in date_range may be missing.");
    }

    /** Words given with a post's address search its comments. */
    @Override
    public Replies comments(Query query, Post post, int limit) throws Refusal {
        String words = query.words();
        boolean isOnePost = query.target() instanceof Target.SinglePost || query.target() instanceof Target.Link;
        return words != null && isOnePost ? threads.search(post.id(), words, limit) : threads.top(post.id(), limit);
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        return people.find(username);
    }

    private Target resolve(Target.Link link) throws Refusal {
        return api.destinationOf(link.address())
                .flatMap(address -> Targets.parse(Source.REDDIT, address))
                .filter(Target.SinglePost.class::isInstance)
                .orElseThrow(() -> Refusal.failed(
                        "Reddit did not say which post the share link leads to. Give the post's full address."));
    }

    private PostPage search(String path, String words, Query query, @Nullable String cursor) throws Refusal {
        if (Text.length(words) > MAX_QUERY_LENGTH) {
            throw Refusal.failed(
                    "Reddit searches for " + MAX_QUERY_LENGTH + " characters at most. Use a shorter query.");
        }
        String withinCommunity = String.valueOf(query.target() instanceof Target.Community);
        return page(
                path,
                Map.of(
                        "q",
                        words,
                        "type",
                        "link",
                        "sort",
                        "relevance",
                        "t",
                        windowFor(query).wireName(),
                        "restrict_sr",
                        withinCommunity),
                cursor);
    }

    private Window windowFor(Query query) {
        Instant start = query.dateRange() == null ? null : query.dateRange().start(ZoneOffset.UTC);
        if (start == null) {
            return Window.ALL;
        }
        long age = Duration.between(start, clock.instant()).toDays();
        return Arrays.stream(Window.values())
                .filter(window -> age < window.days)
                .findFirst()
                .orElseThrow();
    }

    private PostPage page(String path, Map<String, String> parameters, @Nullable String cursor) throws Refusal {
        Map<String, String> all = new HashMap<>(parameters);
        all.put("limit", "100");
        if (cursor != null) {
            all.put("after", cursor);
        }
        RedditApi.Listing listing = api.listing(api.get(path, all));
        return new PostPage(listing.posts(clock.instant()), listing.after());
    }
}
