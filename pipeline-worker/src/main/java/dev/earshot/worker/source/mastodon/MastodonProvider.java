package dev.earshot.worker.source.mastodon;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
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
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.PlatformApis;
import dev.earshot.worker.source.call.Servers;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Mastodon through its own API. A prompt goes to the home server: to its text search, which needs a token and covers only
 * authors who have agreed to it, and then to the hashtag that its words make.
 */
@Singleton
class MastodonProvider implements PlatformProvider {
    private static final int PAGE_SIZE = 40;

    /** A post's id there is its time in milliseconds, followed by this many bits. */
    private static final int ID_BITS = 16;

    private final Servers servers;
    private final boolean hasToken;
    private final Clock clock;

    /**
     * @param offset into the text search; null once the search has gone on to a timeline
     * @param before the id that the timeline has reached
     */
    record Position(@Nullable Integer offset, @Nullable String before) {}

    MastodonProvider(
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.mastodon.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.mastodon.server", defaultValue = "mastodon.social") String home,
            @ConfigProperty(name = "earshot.mastodon.token") Optional<String> token) {
        this.servers = new Servers(apis, home, baseUrl, token, MastodonProvider::explain);
        this.hasToken = token.isPresent();
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.MASTODON.wireName();
    }

    @Override
    public Optional<String> note() {
        return hasToken
                ? Optional.empty()
                : Optional.of(
                        "Without EARSHOT_MASTODON_TOKEN, Mastodon is searched only for the hashtag that a prompt's words make.");
    }

    @Override
    public Optional<String> caveat(Query query) {
        return query.target() == null && !query.searchWords().matches("#\\S+") ? note() : Optional.empty();
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        boolean searchesText =
                hasToken && query.target() == null && !query.searchWords().matches("#\\S+");
        Position position = request.cursor() == null
                ? new Position(searchesText ? 0 : null, null)
                : Json.read(request.cursor(), Position.class);
        if (query.target() instanceof Target.ServerPost post) {
            JsonNode status = servers.get(post.server(), "/api/v1/statuses/" + post.id(), Parameters.NONE);
            return page(
                    post.server(), List.of(status.path("reblog").isObject() ? status.path("reblog") : status), null);
        }
        if (query.target() instanceof Target.Person person) {
            return servers.askAbout(
                    person.username(),
                    server -> timeline(server, statusesOf(lookUp(server, person.username())), query, position));
        }
        return position.offset() == null ? hashtag(query, position) : textSearch(query, position.offset());
    }

    /** They are read where the post was found, as that server's id for it holds nowhere else. */
    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        String[] serverAndId = request.threadId().split("/", 2);
        JsonNode context = servers.get(
                serverAndId[0], "/api/v1/statuses/" + Urls.encode(serverAndId[1]) + "/context", Parameters.NONE);
        List<JsonNode> replies = servers.apiOf(serverAndId[0]).list(context.path("descendants"));
        return Replies.mostLiked(
                MastodonRecords.comments(replies, request.post().ref(), clock.instant()), request.limit(), null);
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        try {
            return Optional.of(servers.askAbout(username, server -> {
                JsonNode account = lookUp(server, username);
                JsonNode recent = servers.get(
                        server,
                        statusesOf(account),
                        Parameters.of("limit", PAGE_SIZE).and("exclude_reblogs", true));
                return MastodonRecords.person(
                        account,
                        page(server, servers.apiOf(server).list(recent), null).posts());
            }));
        } catch (Refusal refusal) {
            if (refusal.hasStatus(404, 410)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private PostPage textSearch(Query query, int offset) throws Refusal {
        DateRange days = Objects.requireNonNullElse(query.dateRange(), new DateRange(null, null));
        // Both dates are exclusive, and in the token's time zone.
        String words = query.searchWords()
                + (days.from() == null ? "" : " after:" + days.from().minusDays(2))
                + (days.to() == null ? "" : " before:" + days.to().plusDays(2))
                + (query.language() == null ? "" : " language:" + query.language());
        JsonNode answer = servers.get(
                servers.home(),
                "/api/v2/search",
                Parameters.of("q", words)
                        .and("type", "statuses")
                        .and("limit", PAGE_SIZE)
                        .and("offset", offset));
        List<JsonNode> found = servers.apiOf(servers.home()).list(answer.path("statuses"));
        if (found.isEmpty()) {
            return hashtag(query, new Position(null, null));
        }
        return page(servers.home(), found, new Position(found.size() < PAGE_SIZE ? null : offset + found.size(), null));
    }

    private PostPage hashtag(Query query, Position position) throws Refusal {
        String tag = Stems.wanted(query.searchWords()).replaceAll("[^\\p{L}\\p{M}\\p{N}_]", "");
        if (tag.isEmpty()) {
            return new PostPage(List.of(), null);
        }
        return timeline(servers.home(), "/api/v1/timelines/tag/" + Urls.encode(tag), query, position);
    }

    private PostPage timeline(String server, String path, Query query, Position position) throws Refusal {
        Instant end = query.end();
        String last = end == null || end.isAfter(clock.instant())
                ? null
                : String.valueOf(Math.max(1, end.toEpochMilli()) << ID_BITS);
        Parameters parameters = Parameters.of("limit", PAGE_SIZE)
                .and("exclude_reblogs", query.target() instanceof Target.Person ? true : null)
                .and("max_id", position.before() == null ? last : position.before());
        List<JsonNode> found = servers.apiOf(server).list(servers.get(server, path, parameters));
        String reached =
                found.isEmpty() ? null : Fields.key(found.get(found.size() - 1).path("id"));
        return page(server, found, reached == null ? null : new Position(null, reached))
                .newestFirst(query);
    }

    private PostPage page(String server, List<JsonNode> statuses, @Nullable Position next) {
        return PostPage.read(
                statuses.stream().filter(MastodonRecords::isOwnAndPublic).toList(),
                status -> MastodonRecords.post(status, clock.instant()),
                status -> server + "/" + status.path("id").asText(),
                next == null ? null : Json.write(next));
    }

    private JsonNode lookUp(String server, String username) throws Refusal {
        // A server whose people's names end in another domain would not know them by its own.
        String name = username.replaceFirst("(?i)@" + Pattern.quote(server) + "$", "");
        JsonNode account = servers.get(server, "/api/v1/accounts/lookup", Parameters.of("acct", name));
        if (Fields.key(account.path("id")) == null) {
            throw servers.apiOf(server).unreadable();
        }
        return account;
    }

    private static String statusesOf(JsonNode account) {
        return "/api/v1/accounts/" + Urls.encode(account.path("id").asText()) + "/statuses";
    }

    private static Optional<Refusal> explain(int status, JsonNode body) {
        return status == 401 || (status == 422 && body.path("error").asText().contains("authenticated"))
                ? Optional.of(
                        Refusal.blocked(
                                "The Mastodon server wants a valid token. EARSHOT_MASTODON_TOKEN is sent only to EARSHOT_MASTODON_SERVER."))
                : Optional.empty();
    }
}
