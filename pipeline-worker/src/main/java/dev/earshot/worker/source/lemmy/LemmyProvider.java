package dev.earshot.worker.source.lemmy;

import com.fasterxml.jackson.databind.JsonNode;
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
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.PlatformApis;
import dev.earshot.worker.source.call.Servers;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Lemmy through version 3 of its API, which needs no key. A prompt goes to the home server, which knows others' posts too. */
@Singleton
class LemmyProvider implements PlatformProvider {
    private static final int PAGE_SIZE = 50;

    /** Its only limits in time are orders of sorting. */
    private static final Map<Integer, String> WINDOWS = Map.of(
            1, "TopDay", 7, "TopWeek", 28, "TopMonth", 89, "TopThreeMonths", 180, "TopSixMonths", 365, "TopYear");

    private final Servers servers;
    private final Clock clock;

    LemmyProvider(
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.lemmy.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.lemmy.server", defaultValue = "lemmy.world") String home) {
        this.servers = new Servers(apis, home, baseUrl, Optional.empty(), LemmyProvider::explain);
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.LEMMY.wireName();
    }

    /** Lemmy matches parts of words, so that "tea" also finds "team". */
    @Override
    public boolean keeps(Query query, Post post) {
        return query.words() == null || Stems.matches(post.fullText(), query.words());
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        int number = request.cursor() == null ? 1 : Integer.parseInt(request.cursor());
        Parameters paging = Parameters.of("page", number).and("limit", PAGE_SIZE);
        if (query.target() instanceof Target.ServerPost post) {
            return post(post.server(), post.id());
        }
        if (query.target() instanceof Target.Link comment) {
            URI address = URI.create(comment.address());
            JsonNode found = servers.get(
                    address.getAuthority(),
                    "/api/v3/comment",
                    Parameters.of("id", address.getPath().replaceAll("\\D", "")));
            return post(
                    address.getAuthority(), found.at("/comment_view/post/id").asText());
        }
        if (query.target() instanceof Target.Person person) {
            Parameters newest = paging.and("sort", "New").and("username", person.username());
            return servers.askAbout(person.username(), server -> page(server, "/api/v3/user", newest, number))
                    .newestFirst(query);
        }
        if (query.target() instanceof Target.Community community) {
            Parameters newest = paging.and("sort", "New").and("community_name", community.name());
            return servers.askAbout(community.name(), server -> page(server, "/api/v3/post/list", newest, number))
                    .newestFirst(query);
        }
        Optional<String> window = query.window(clock.instant(), WINDOWS);
        Parameters search = paging.and("q", Stems.wanted(query.searchWords()))
                .and("type_", "Posts")
                .and("listing_type", "All")
                .and("sort", window.orElse("New"));
        PostPage found = page(servers.home(), "/api/v3/search", search, number);
        return window.isPresent() ? found : found.newestFirst(query);
    }

    /** They are read where the post was found, as that server's id for it holds nowhere else. */
    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        String[] serverAndId = request.threadId().split("/", 2);
        Parameters top = Parameters.of("post_id", serverAndId[1])
                .and("type_", "All")
                .and("sort", "Top")
                .and("limit", PAGE_SIZE);
        List<JsonNode> views = new ArrayList<>();
        Refusal shortfall = null;
        try {
            for (int page = 0; views.size() == page * PAGE_SIZE && views.size() < request.limit(); page++) {
                views.addAll(list(serverAndId[0], "/api/v3/comment/list", top.and("page", page + 1), "comments"));
            }
        } catch (Refusal refusal) {
            if (views.isEmpty()) {
                throw refusal;
            }
            shortfall = refusal;
        }
        return Replies.mostLiked(LemmyRecords.comments(views, clock.instant()), request.limit(), shortfall);
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        JsonNode answer;
        try {
            answer = servers.askAbout(
                    username,
                    server -> servers.get(
                            server,
                            "/api/v3/user",
                            Parameters.of("username", username)
                                    .and("sort", "New")
                                    .and("limit", PAGE_SIZE)));
        } catch (Refusal refusal) {
            if (refusal.hasStatus(404)
                    || refusal.hasCode("couldnt_find_person", "couldnt_find_that_username_or_email", "not_found")) {
                return Optional.empty();
            }
            throw refusal;
        }
        if (!answer.path("person_view").isObject()) {
            throw servers.apiOf(servers.serverOf(username)).unreadable();
        }
        List<Post> posts = Fields.each(answer.path("posts"))
                .flatMap(view -> LemmyRecords.post(view, clock.instant()).stream())
                .toList();
        List<Comment> comments =
                LemmyRecords.comments(Fields.each(answer.path("comments")).toList(), clock.instant());
        return Optional.of(LemmyRecords.person(answer.path("person_view"), posts, comments));
    }

    private PostPage post(String server, String id) throws Refusal {
        return read(
                server,
                List.of(servers.get(server, "/api/v3/post", Parameters.of("id", id))
                        .path("post_view")),
                null);
    }

    private PostPage page(String server, String path, Parameters parameters, int number) throws Refusal {
        List<JsonNode> views = list(server, path, parameters, "posts");
        return read(server, views, views.size() < PAGE_SIZE ? null : String.valueOf(number + 1));
    }

    private List<JsonNode> list(String server, String path, Parameters parameters, String field) throws Refusal {
        return servers.apiOf(server).list(servers.get(server, path, parameters).path(field));
    }

    private PostPage read(String server, List<JsonNode> views, @Nullable String next) {
        return PostPage.read(
                views,
                view -> LemmyRecords.post(view, clock.instant()),
                view -> server + "/" + view.at("/post/id").asText(),
                next);
    }

    /** Lemmy sends no header about its limits, and says that one is reached with a 400. */
    private static Optional<Refusal> explain(int status, JsonNode body) {
        return switch (body.path("error").asText()) {
            case "rate_limit_error", "too_many_requests" ->
                Optional.of(Refusal.throttled("The Lemmy server's rate limit is reached.", Duration.ofMinutes(1)));
            case "instance_is_private" -> Optional.of(Refusal.blocked("The Lemmy server is private."));
            default -> Optional.empty();
        };
    }
}
