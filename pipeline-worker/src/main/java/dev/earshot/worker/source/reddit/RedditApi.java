package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PlatformApi;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Reddit's OAuth API, called as an application with no user. */
@Singleton
class RedditApi {
    private static final String API = "https://oauth.reddit.com";
    private static final Duration RENEW_EARLY = Duration.ofMinutes(1);

    private final PlatformApi platform;
    private final String site;
    private final String api;
    private final Optional<String> basicCredentials;
    private final Clock clock;
    private @Nullable Token token;

    private @Nullable Failure lastFailure;

    private record Failure(Refusal refusal, Instant at) {}

    private record Token(String bearer, Instant renewAt) {}

    /** The items of a listing, and the name to ask for the next page with. */
    record Listing(List<JsonNode> things, @Nullable String after) {
        List<Post> posts(Instant observedAt) {
            return ofKind("t3")
                    .flatMap(record -> RedditRecords.post(record, observedAt).stream())
                    .toList();
        }

        List<Comment> comments(Instant observedAt) {
            return ofKind("t1")
                    .flatMap(record -> RedditRecords.comment(record, observedAt).stream())
                    .toList();
        }

        private Stream<JsonNode> ofKind(String kind) {
            return things.stream()
                    .filter(thing -> thing.path("kind").asText().equals(kind))
                    .map(thing -> thing.path("data"));
        }
    }

    RedditApi(
            OutsideClient client,
            Clock clock,
            @ConfigProperty(name = "earshot.reddit.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.reddit.client-id") Optional<String> clientId,
            @ConfigProperty(name = "earshot.reddit.client-secret") Optional<String> clientSecret) {
        this.platform = new PlatformApi("Reddit", client, clock);
        this.site = PlatformApi.baseUrl(baseUrl, RedditRecords.SITE);
        this.api = PlatformApi.baseUrl(baseUrl, API);
        this.basicCredentials = clientId.flatMap(id -> clientSecret.map(secret -> id + ":" + secret))
                .map(pair -> Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)));
        this.clock = clock;
    }

    boolean isSetUp() {
        return basicCredentials.isPresent();
    }

    JsonNode get(String path, Map<String, String> parameters) throws Refusal {
        return authorized(HttpRequest.newBuilder(address(path, parameters)));
    }

    JsonNode post(String path, Map<String, String> form) throws Refusal {
        return authorized(withForm(address(path, Map.of()), form));
    }

    Listing listing(JsonNode answer) throws Refusal {
        JsonNode data = answer.path("data");
        if (!data.path("children").isArray()) {
            throw platform.unreadable();
        }
        return new Listing(data.path("children").valueStream().toList(), Fields.key(data.path("after")));
    }

    Refusal unreadable() {
        return platform.unreadable();
    }

    /** Where a share link leads. The redirect is read, never followed. */
    Optional<String> destinationOf(String sharePath) throws Refusal {
        var request = HttpRequest.newBuilder(URI.create(site + sharePath)).header("Authorization", bearer());
        return platform.redirect(request);
    }

    private JsonNode authorized(HttpRequest.Builder request) throws Refusal {
        String bearer = bearer();
        try {
            return platform.json(request.setHeader("Authorization", bearer));
        } catch (Refusal refusal) {
            if (!refusal.hasStatus(401)) {
                throw refusal;
            }
            forget(bearer);
            return platform.json(request.setHeader("Authorization", bearer()));
        }
    }

    private String bearer() throws Refusal {
        return bearerFor(clock.instant());
    }

    /** Callers that waited through a failed sign-in share its refusal, rather than each trying in turn. */
    private synchronized String bearerFor(Instant askedAt) throws Refusal {
        if (token != null && clock.instant().isBefore(token.renewAt())) {
            return token.bearer();
        }
        if (lastFailure != null && lastFailure.at().isAfter(askedAt)) {
            throw lastFailure.refusal();
        }
        try {
            token = signIn();
            return token.bearer();
        } catch (Refusal refusal) {
            lastFailure = new Failure(refusal, clock.instant());
            throw refusal;
        }
    }

    private synchronized void forget(String bearer) {
        if (token != null && token.bearer().equals(bearer)) {
            token = null;
        }
    }

    /** A refusal can be a 401, or a 200 that holds an error. */
    private Token signIn() throws Refusal {
        var request = withForm(URI.create(site + "/api/v1/access_token"), Map.of("grant_type", "client_credentials"))
                .header("Authorization", "Basic " + basicCredentials.orElseThrow());
        Refusal rejected =
                Refusal.blocked("Reddit rejected EARSHOT_REDDIT_CLIENT_ID and EARSHOT_REDDIT_CLIENT_SECRET.");
        JsonNode answer;
        try {
            answer = platform.json(request);
        } catch (Refusal refusal) {
            throw refusal.hasStatus(401) ? rejected : Refusal.whileSigningIn(refusal);
        }
        String accessToken = answer.path("access_token").asText();
        if (!accessToken.matches("\\p{Graph}+")) {
            throw rejected;
        }
        Instant expiry = clock.instant().plusSeconds(answer.path("expires_in").asInt());
        return new Token("bearer " + accessToken, expiry.minus(RENEW_EARLY));
    }

    /** Without {@code raw_json}, Reddit escapes its texts for HTML. */
    private URI address(String path, Map<String, String> parameters) {
        Map<String, String> all = new HashMap<>(parameters);
        all.put("raw_json", "1");
        return URI.create(api + path + "?" + PlatformApi.encode(all));
    }

    private static HttpRequest.Builder withForm(URI address, Map<String, String> form) {
        return HttpRequest.newBuilder(address)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(PlatformApi.encode(form)));
    }
}
