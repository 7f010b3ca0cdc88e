package dev.earshot.worker.source.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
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
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bluesky through its own API. Searches give the newest first. */
@Singleton
class BlueskyProvider implements PlatformProvider {
    private static final int PAGE_SIZE = 100;
    private static final int RECENT_POSTS = 30;
    private static final String ACCOUNT = "EARSHOT_BLUESKY_HANDLE and EARSHOT_BLUESKY_APP_PASSWORD";

    private final BlueskyApi api;
    private final Clock clock;

    /**
     * Without an account Bluesky may refuse a cursor, and then the search goes on from the time that it had reached.
     *
     * @param cursor null once that has happened
     */
    record Position(@Nullable String cursor, @Nullable Instant reached) {}

    BlueskyProvider(BlueskyApi api, Clock clock) {
        this.api = api;
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.BLUESKY.wireName();
    }

    @Override
    public Optional<String> note() {
        return api.hasAccount()
                ? Optional.empty()
                : Optional.of("Bluesky may refuse a search without " + ACCOUNT + ".");
    }

    /** A person's feed also holds what they reposted. */
    @Override
    public boolean keeps(Query query, Post post) {
        return !(query.target() instanceof Target.Person person) || isBy(person.username(), post);
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        if (query.target() instanceof Target.SinglePost post) {
            JsonNode view = thread(withDid(post.id()), 0).path("post");
            if (!BlueskyRecords.hasPublicAuthor(view)) {
                throw Refusal.blocked("The author shows this post only to people who are signed in to Bluesky.");
            }
            return page(List.of(view), null);
        }
        if (query.target() instanceof Target.Person person) {
            return feed(person.username(), PAGE_SIZE, request.cursor(), query);
        }
        try {
            return search(
                    query,
                    request.cursor() == null ? new Position(null, null) : Json.read(request.cursor(), Position.class));
        } catch (Refusal refusal) {
            throw !api.hasAccount() && refusal.outcome() == Outcome.BLOCKED
                    ? refusal.causing("Searching needs " + ACCOUNT + ".")
                    : refusal;
        }
    }

    /** A post that was deleted since the search has none. */
    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        List<JsonNode> nodes = new ArrayList<>();
        try {
            nodes.add(thread(request.post().id(), 6));
        } catch (Refusal refusal) {
            if (!refusal.hasCode("NotFound")) {
                throw refusal;
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            Fields.each(nodes.get(i).path("replies")).forEach(nodes::add);
        }
        List<Comment> replies = nodes.stream()
                .skip(1)
                .map(node -> node.path("post"))
                .filter(BlueskyRecords::hasPublicAuthor)
                .flatMap(view -> BlueskyRecords.comment(view, request.post().ref(), clock.instant()).stream())
                .toList();
        return Replies.mostLiked(replies, request.limit(), null);
    }

    /** Bluesky answers 400 about an account that is unknown, closed or taken down. */
    @Override
    public Optional<Person> person(String username) throws Refusal {
        JsonNode profile;
        try {
            profile = api.read("app.bsky.actor.getProfile", Parameters.of("actor", username));
        } catch (Refusal refusal) {
            if (refusal.hasStatus(400, 404)) {
                return Optional.empty();
            }
            throw refusal;
        }
        String did = Fields.key(profile.path("did"));
        if (did == null) {
            throw api.unreadable();
        }
        if (!BlueskyRecords.isPublic(profile)) {
            return Optional.empty();
        }
        List<Post> recent = feed(did, RECENT_POSTS, null, null).posts().stream()
                .filter(post -> isBy(did, post))
                .toList();
        return Optional.of(BlueskyRecords.person(profile, recent));
    }

    private PostPage search(Query query, Position position) throws Refusal {
        boolean isByTime = position.cursor() == null && position.reached() != null;
        JsonNode answer;
        try {
            answer = api.search(Parameters.of("q", query.searchWords())
                    .and("sort", "latest")
                    .and("limit", PAGE_SIZE)
                    .and("lang", query.language())
                    .and("since", query.start())
                    .and("until", isByTime ? position.reached() : query.end())
                    .and("cursor", position.cursor()));
        } catch (Refusal refusal) {
            if (refusal.outcome() == Outcome.BLOCKED && position.cursor() != null && position.reached() != null) {
                return search(query, new Position(null, position.reached()));
            }
            throw refusal;
        }
        List<JsonNode> views = api.list(answer.path("posts"));
        String cursor = Fields.text(answer.path("cursor"));
        boolean isLast = cursor == null || views.isEmpty();
        return page(
                views,
                isLast
                        ? null
                        : Json.write(new Position(
                                isByTime ? null : cursor, BlueskyRecords.createdAt(views.get(views.size() - 1)))));
    }

    /** The feed's cursor is the time that it has reached, which a repost of something old does not disturb. */
    private PostPage feed(String actor, int size, @Nullable String cursor, @Nullable Query query) throws Refusal {
        JsonNode answer = api.read(
                "app.bsky.feed.getAuthorFeed",
                Parameters.of("actor", actor).and("limit", size).and("cursor", cursor));
        List<JsonNode> views = api.list(answer.path("feed")).stream()
                .map(entry -> entry.path("post"))
                .toList();
        if (!views.isEmpty() && views.stream().noneMatch(BlueskyRecords::hasPublicAuthor)) {
            throw Refusal.blocked("This person shows their posts only to people who are signed in to Bluesky.");
        }
        Instant reached = Fields.time(answer.path("cursor"));
        Instant start = query == null ? null : query.start();
        return page(
                views,
                reached != null && start != null && reached.isBefore(start)
                        ? null
                        : Fields.text(answer.path("cursor")));
    }

    private PostPage page(List<JsonNode> views, @Nullable String next) {
        return PostPage.read(
                views.stream().filter(BlueskyRecords::hasPublicAuthor).toList(),
                view -> BlueskyRecords.post(view, clock.instant()),
                next);
    }

    private JsonNode thread(String uri, int depth) throws Refusal {
        JsonNode thread = api.read(
                        "app.bsky.feed.getPostThread",
                        Parameters.of("uri", uri).and("depth", depth).and("parentHeight", 0))
                .path("thread");
        if (thread.path("notFound").asBoolean() || thread.path("blocked").asBoolean()) {
            throw Refusal.ofStatus(400, "NotFound", "Bluesky does not show this post.");
        }
        if (!thread.path("post").isObject()) {
            throw api.unreadable();
        }
        return thread;
    }

    private String withDid(String uri) throws Refusal {
        String actor = uri.split("/", 4)[2];
        if (actor.startsWith("did:")) {
            return uri;
        }
        String did = api.read("com.atproto.identity.resolveHandle", Parameters.of("handle", actor))
                .path("did")
                .asText();
        return "at://" + did + uri.substring("at://".length() + actor.length());
    }

    private static boolean isBy(String handleOrDid, Post post) {
        return handleOrDid.equalsIgnoreCase(post.author().username())
                || post.id().startsWith("at://" + handleOrDid + "/");
    }
}
