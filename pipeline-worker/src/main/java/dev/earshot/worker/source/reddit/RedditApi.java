package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import dev.earshot.worker.source.call.Session;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Reddit's OAuth API, called as an application with no user. */
@Singleton
class RedditApi {
    private static final String API = "https://oauth.reddit.com";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Duration RENEW_EARLY = Duration.ofMinutes(1);

    private final PlatformApi platform;
    /** The site, which signs in and explains share links, has limits apart from the API's. */
    private final PlatformApi siteCalls;

    private final String site;
    private final String api;
    private final Optional<String> basicCredentials;
    private final Session session;
    private final Clock clock;

    /** The items of a listing, and the name to ask for the next page with. */
    record Listing(List<JsonNode> things, @Nullable String after) {
        PostPage page(Instant observedAt) {
            return PostPage.read(things, thing -> RedditRecords.post(thing.path("data"), observedAt), after);
        }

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
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.reddit.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.reddit.client-id") Optional<String> clientId,
            @ConfigProperty(name = "earshot.reddit.client-secret") Optional<String> clientSecret) {
        this.platform = apis.open(Platform.named("Reddit").countedFor(clientId.orElse("")));
        this.siteCalls = apis.open(
                Platform.named("Reddit").countedFor(clientId.orElse("")).countedFor("site"));
        this.session = new Session(this::signIn, refusal -> refusal.hasStatus(401), clock);
        this.site = Urls.base(baseUrl, RedditRecords.SITE);
        this.api = Urls.base(baseUrl, API);
        this.basicCredentials = clientId.flatMap(id -> clientSecret.map(secret -> id + ":" + secret))
                .map(pair -> Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)));
        this.clock = clock;
    }

    boolean isSetUp() {
        return basicCredentials.isPresent();
    }

    JsonNode get(String path, Parameters parameters) throws Refusal {
        return session.call(request(path, parameters), platform::json);
    }

    JsonNode post(String path, Parameters form) throws Refusal {
        return session.call(request(path, Parameters.NONE).posting(FORM, form.asForm()), platform::json);
    }

    Listing listing(JsonNode answer) throws Refusal {
        JsonNode data = answer.path("data");
        return new Listing(platform.list(data.path("children")), Fields.key(data.path("after")));
    }

    Refusal unreadable() {
        return platform.unreadable();
    }

    /** Where a share link leads. The redirect is read, never followed. */
    Optional<URI> destinationOf(URI shareLink) throws Refusal {
        return session.call(OutsideRequest.to(site + shareLink.getRawPath()), siteCalls::redirect);
    }

    /** A refusal can be a 401, or a 200 that holds an error. */
    private Session.Token signIn() throws Refusal {
        var request = OutsideRequest.to(site + "/api/v1/access_token")
                .posting(FORM, "grant_type=client_credentials")
                .with("Authorization", "Basic " + basicCredentials.orElseThrow());
        Refusal rejected =
                Refusal.blocked("Reddit rejected EARSHOT_REDDIT_CLIENT_ID and EARSHOT_REDDIT_CLIENT_SECRET.");
        JsonNode answer;
        try {
            answer = siteCalls.json(request);
        } catch (Refusal refusal) {
            throw refusal.hasStatus(401) ? rejected : refusal;
        }
        String accessToken = answer.path("access_token").asText();
        if (!accessToken.matches("\\p{Graph}+")) {
            throw rejected;
        }
        Instant expiry = clock.instant().plusSeconds(answer.path("expires_in").asInt());
        return new Session.Token("bearer " + accessToken, expiry.minus(RENEW_EARLY));
    }

    /** Without {@code raw_json}, Reddit escapes its texts for HTML. */
    private OutsideRequest request(String path, Parameters parameters) {
        return OutsideRequest.to(api + path + parameters.and("raw_json", 1).asQuery());
    }
}
