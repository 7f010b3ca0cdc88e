package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.ShortLinks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** X through its own API. Every post that is read is paid for, so a page is no larger than the run needs. */
@Singleton
class XProvider implements PlatformProvider {
    private static final int SMALLEST_PAGE = 10;
    private static final int LARGEST_PAGE = 100;

    /** Seven days, less a margin for clocks that differ. */
    private static final Duration RECENT = Duration.ofDays(7).minusMinutes(5);

    private static final Instant FIRST_POST = Instant.parse("2006-03-21T00:00:00Z");
    private static final Instant FIRST_TIMELINE = Instant.parse("2010-11-06T00:00:01Z");

    private final XApi api;
    private final ShortLinks links;
    private final Clock clock;

    /** A page's token holds only for the search that gave it, so the rest of that search is kept with it. */
    record Position(
            XApi.Endpoint endpoint, String userId, @Nullable String token) {}

    XProvider(XApi api, ShortLinks links, Clock clock) {
        this.api = api;
        this.links = links;
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.X.wireName();
    }

    @Override
    public List<String> needs(String accountId, Source source) {
        return api.isSetUp() ? List.of() : List.of("EARSHOT_X_TOKEN");
    }

    @Override
    public Optional<String> caveat(Query query) {
        boolean isSearch = query.target() == null || query.target() instanceof Target.Hashtag;
        return isSearch && query.dateRange() == null
                ? Optional.of("X was searched for the last 7 days. A date_range reaches further back.")
                : Optional.empty();
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = links.resolve(request.query(), api.baseUrl());
        Position position = request.cursor() == null ? null : Json.read(request.cursor(), Position.class);
        if (query.target() instanceof Target.SinglePost post) {
            JsonNode answer = api.get(XApi.Endpoint.POSTS, XRecords.POST_FIELDS.and("ids", post.id()));
            return PostPage.read(
                    Fields.each(answer.path("data")).toList(), records(answer)::post, XRecords::conversationOf, null);
        }
        if (query.start() != null && query.start().isAfter(clock.instant())) {
            return new PostPage(List.of(), null);
        }
        if (query.target() instanceof Target.Person person) {
            Position at = position != null
                    ? position
                    : new Position(
                            XApi.Endpoint.TIMELINE,
                            user(person.username()).path("id").asText(),
                            null);
            return page(at, XRecords.POST_FIELDS.and("exclude", "retweets"), query, request.wanted());
        }
        return search(query, position, request.wanted());
    }

    /** Only a post that began its conversation can be asked for all that followed. */
    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        Post post = request.post();
        Instant since = Objects.requireNonNullElse(post.createdAt(), clock.instant());
        boolean isOld = since.isBefore(clock.instant().minus(RECENT));
        String operator = request.threadId().equals(post.id()) ? "conversation_id:" : "in_reply_to_tweet_id:";
        JsonNode answer = api.get(
                isOld ? XApi.Endpoint.FULL_SEARCH : XApi.Endpoint.RECENT_SEARCH,
                XRecords.POST_FIELDS
                        .and("query", operator + post.id())
                        .and("start_time", isOld ? since.truncatedTo(ChronoUnit.SECONDS) : null)
                        .and("max_results", pageSize(request.limit())));
        XRecords records = records(answer);
        List<Comment> replies = ownPosts(answer).stream()
                .flatMap(tweet -> records.comment(tweet, post.id()).stream())
                .filter(reply -> !reply.id().equals(post.id()))
                .toList();
        return Replies.mostLiked(replies, request.limit(), null);
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        JsonNode user;
        try {
            user = user(username);
        } catch (Refusal refusal) {
            if (refusal.hasStatus(400, 404)) {
                return Optional.empty();
            }
            throw refusal;
        }
        if (user.path("protected").asBoolean()) {
            return Optional.of(XRecords.person(user, List.of()));
        }
        JsonNode recent = api.get(
                XApi.Endpoint.TIMELINE,
                user.path("id").asText(),
                XRecords.POST_FIELDS.and("exclude", "retweets").and("max_results", SMALLEST_PAGE));
        return Optional.of(XRecords.person(
                user,
                PostPage.read(ownPosts(recent), records(recent)::post, null).posts()));
    }

    private PostPage search(Query query, @Nullable Position position, int wanted) throws Refusal {
        Parameters search = XRecords.POST_FIELDS.and("query", XSearch.of(query) + " -is:retweet");
        if (position != null) {
            return page(position, search, query, wanted);
        }
        var recent = new Position(XApi.Endpoint.RECENT_SEARCH, "", null);
        Instant horizon = clock.instant().minus(RECENT);
        if (query.dateRange() == null || (query.start() != null && query.start().isAfter(horizon))) {
            return page(recent, search, query, wanted);
        }
        try {
            return page(new Position(XApi.Endpoint.FULL_SEARCH, "", null), search, query, wanted);
        } catch (Refusal refusal) {
            if (!refusal.hasStatus(403)) {
                throw refusal;
            }
            String limit = "X lets EARSHOT_X_TOKEN search only the last 7 days.";
            if (query.end() != null && query.end().isBefore(horizon)) {
                throw Refusal.blocked(limit);
            }
            return page(recent, search, query, wanted).despite(Refusal.partial(limit));
        }
    }

    private PostPage page(Position at, Parameters parameters, Query query, int wanted) throws Refusal {
        Instant end = query.end();
        JsonNode answer = api.get(
                at.endpoint(),
                at.userId(),
                parameters
                        .and("start_time", startOf(query, at.endpoint()))
                        // X refuses an end that is not some seconds past.
                        .and(
                                "end_time",
                                end != null && end.isBefore(clock.instant().minusSeconds(60)) ? end : null)
                        .and("max_results", pageSize(wanted))
                        .and(at.endpoint() == XApi.Endpoint.TIMELINE ? "pagination_token" : "next_token", at.token()));
        String token = Fields.text(answer.at("/meta/next_token"));
        String next = token == null ? null : Json.write(new Position(at.endpoint(), at.userId(), token));
        return PostPage.read(ownPosts(answer), records(answer)::post, XRecords::conversationOf, next);
    }

    /** Each endpoint refuses a start before its own horizon, and the full search looks back 30 days unless it is told. */
    private @Nullable Instant startOf(Query query, XApi.Endpoint endpoint) {
        Instant horizon = switch (endpoint) {
            case FULL_SEARCH -> FIRST_POST;
            case TIMELINE -> FIRST_TIMELINE;
            default -> clock.instant().minus(RECENT);
        };
        if (query.start() != null && query.start().isAfter(horizon)) {
            return query.start();
        }
        return endpoint == XApi.Endpoint.FULL_SEARCH ? horizon : null;
    }

    private JsonNode user(String username) throws Refusal {
        return api.get(XApi.Endpoint.USER, username, XRecords.USER_FIELDS).path("data");
    }

    private XRecords records(JsonNode answer) {
        return new XRecords(answer, clock.instant());
    }

    private static List<JsonNode> ownPosts(JsonNode answer) {
        return Fields.each(answer.path("data")).filter(XRecords::isOwn).toList();
    }

    private static int pageSize(int wanted) {
        return Math.max(SMALLEST_PAGE, Math.min(wanted, LARGEST_PAGE));
    }
}
