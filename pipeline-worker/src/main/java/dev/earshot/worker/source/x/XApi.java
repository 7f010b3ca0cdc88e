package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** X's API, called with an application's token. X counts each endpoint's calls apart. */
@Singleton
class XApi {
    private final PlatformApis apis;
    private final Platform platform;
    private final Optional<String> baseUrl;
    private final Optional<String> token;

    enum Endpoint {
        RECENT_SEARCH("/2/tweets/search/recent"),
        FULL_SEARCH("/2/tweets/search/all"),
        POSTS("/2/tweets"),
        USER("/2/users/by/username/%s"),
        TIMELINE("/2/users/%s/tweets");

        private final String path;

        Endpoint(String path) {
            this.path = path;
        }
    }

    XApi(
            PlatformApis apis,
            @ConfigProperty(name = "earshot.x.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.x.token") Optional<String> token) {
        this.apis = apis;
        this.platform = Platform.named("X").countedFor(token.orElse("")).withErrors(XApi::explain);
        this.baseUrl = baseUrl;
        this.token = token;
    }

    boolean isSetUp() {
        return token.isPresent();
    }

    Optional<String> baseUrl() {
        return baseUrl;
    }

    JsonNode get(Endpoint endpoint, Parameters parameters) throws Refusal {
        return get(endpoint, "", parameters);
    }

    /** An answer has {@code data}, or says in {@code meta} that there is none, or in {@code errors} why not. */
    JsonNode get(Endpoint endpoint, String subject, Parameters parameters) throws Refusal {
        Platform counted = platform.countedFor(endpoint.path);
        PlatformApi api =
                apis.open(endpoint == Endpoint.FULL_SEARCH ? counted.spacedBy(Duration.ofMillis(1100)) : counted);
        String address = Urls.base(baseUrl, "https://api.x.com")
                + endpoint.path.replace("%s", Urls.encode(subject))
                + parameters.asQuery();
        JsonNode answer = api.json(OutsideRequest.to(address).with("Authorization", "Bearer " + token.orElseThrow()));
        JsonNode data = answer.path("data");
        if ((endpoint == Endpoint.USER ? data.isObject() : data.isArray())
                || (data.isMissingNode() && answer.at("/meta/result_count").asInt(-1) == 0)) {
            return answer;
        }
        throw answer.path("errors").isEmpty() ? api.unreadable() : withheld(answer.at("/errors/0"));
    }

    /** X answers 200 about what is missing or private. */
    private static Refusal withheld(JsonNode error) {
        return error.path("type").asText().endsWith("/not-authorized-for-resource")
                ? Refusal.ofStatus(403, "protected", "X does not show this account's posts to the public.")
                : Refusal.ofStatus(404, "", "X has nothing at this address: it is deleted, suspended or mistyped.");
    }

    private static Optional<Refusal> explain(int status, JsonNode body) {
        if (status == 402 || body.path("type").asText().endsWith("/usage-capped")) {
            return Optional.of(Refusal.throttled(
                    "X's quota is spent: the account has no credits left, or has reached its monthly cap.", null));
        }
        return status == 401 ? Optional.of(Refusal.blocked("X rejected EARSHOT_X_TOKEN.")) : Optional.empty();
    }
}
