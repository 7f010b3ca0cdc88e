package dev.earshot.worker.source.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import dev.earshot.worker.source.call.Servers;
import dev.earshot.worker.source.call.Session;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Bluesky's API. Reading needs no account; a search is reliable only with one. */
@Singleton
class BlueskyApi {
    /** Well within the two hours that an access token lasts. */
    private static final Duration TOKEN_LIFE = Duration.ofMinutes(30);

    private static final String SEARCH = "app.bsky.feed.searchPosts";

    private final PlatformApi open;
    private final PlatformApi signedIn;

    /** Signing in has a small daily limit of its own. */
    private final PlatformApi sessions;

    private final Optional<String> baseUrl;
    private final String server;
    private final Optional<Map<String, String>> credentials;
    private final Session session;
    private final Clock clock;
    private @Nullable String refreshToken;

    BlueskyApi(
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.bluesky.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.bluesky.server", defaultValue = "bsky.social") String server,
            @ConfigProperty(name = "earshot.bluesky.handle") Optional<String> handle,
            @ConfigProperty(name = "earshot.bluesky.app-password") Optional<String> password) {
        this.open = apis.open(Platform.named("Bluesky"));
        this.signedIn = apis.open(Platform.named("Bluesky").countedFor(handle.orElse("")));
        this.sessions = apis.open(
                Platform.named("Bluesky").countedFor(handle.orElse("")).countedFor("sessions"));
        this.baseUrl = baseUrl;
        this.server = Servers.bare(server);
        this.credentials = handle.flatMap(
                name -> password.map(secret -> Map.of("identifier", name.replaceFirst("^@", ""), "password", secret)));
        this.session = new Session(
                this::signIn,
                refusal -> refusal.hasStatus(401) || refusal.hasCode("ExpiredToken", "InvalidToken"),
                clock);
        this.clock = clock;
    }

    boolean hasAccount() {
        return credentials.isPresent();
    }

    JsonNode read(String method, Parameters parameters) throws Refusal {
        return open.json(request("public.api.bsky.app", method, parameters));
    }

    JsonNode search(Parameters parameters) throws Refusal {
        return hasAccount()
                ? session.call(request(server, SEARCH, parameters), signedIn::json)
                : open.json(request("api.bsky.app", SEARCH, parameters));
    }

    List<JsonNode> list(JsonNode field) throws Refusal {
        return open.list(field);
    }

    Refusal unreadable() {
        return open.unreadable();
    }

    /** An account may create only so many sessions a day, so one is refreshed for as long as that works. */
    private Session.Token signIn() throws Refusal {
        JsonNode answer = refreshed();
        if (!answer.hasNonNull("accessJwt")) {
            answer = created();
        }
        String access = answer.path("accessJwt").asText();
        if (!access.matches("\\p{Graph}+")) {
            throw unreadable();
        }
        refreshToken = Fields.text(answer.path("refreshJwt"));
        return new Session.Token("Bearer " + access, clock.instant().plus(TOKEN_LIFE));
    }

    private JsonNode refreshed() {
        try {
            return refreshToken == null
                    ? MissingNode.getInstance()
                    : sessions.json(request(server, "com.atproto.server.refreshSession", Parameters.NONE)
                            .postingNothing()
                            .with("Authorization", "Bearer " + refreshToken));
        } catch (Refusal expired) {
            return MissingNode.getInstance();
        }
    }

    private JsonNode created() throws Refusal {
        try {
            return sessions.json(request(server, "com.atproto.server.createSession", Parameters.NONE)
                    .posting("application/json", Json.write(credentials.orElseThrow())));
        } catch (Refusal refusal) {
            throw refusal.hasStatus(400, 401)
                    ? Refusal.blocked("Bluesky rejected EARSHOT_BLUESKY_HANDLE and EARSHOT_BLUESKY_APP_PASSWORD.")
                    : refusal;
        }
    }

    private OutsideRequest request(String host, String method, Parameters parameters) {
        return OutsideRequest.to(Urls.base(baseUrl, "https://" + host) + "/xrpc/" + method + parameters.asQuery());
    }
}
