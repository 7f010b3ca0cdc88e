package dev.earshot.worker.source.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import dev.earshot.worker.source.call.Platform;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** YouTube's Data API, called with a key. */
@Singleton
class YouTubeApi {
    private final PlatformApi platform;
    private final String api;
    private final Optional<String> key;

    /** The items of an answer, and the token of its next page. */
    record Listing(List<JsonNode> items, @Nullable String next) {}

    YouTubeApi(
            PlatformApis apis,
            @ConfigProperty(name = "earshot.youtube.base-url") Optional<String> baseUrl,
            @ConfigProperty(name = "earshot.youtube.api-key") Optional<String> key) {
        this.platform =
                apis.open(Platform.named("YouTube").countedFor(key.orElse("")).withErrors(YouTubeApi::explain));
        this.api = Urls.base(baseUrl, "https://www.googleapis.com") + "/youtube/v3/";
        this.key = key;
    }

    boolean isSetUp() {
        return key.isPresent();
    }

    /** YouTube leaves {@code items} out when there are none. */
    Listing list(String resource, Parameters parameters) throws Refusal {
        JsonNode answer = platform.json(OutsideRequest.to(
                api + resource + parameters.and("key", key.orElseThrow()).asQuery()));
        boolean isEmpty = !answer.has("items") && answer.path("kind").asText().startsWith("youtube#");
        return new Listing(
                isEmpty ? List.of() : platform.list(answer.path("items")), Fields.text(answer.path("nextPageToken")));
    }

    /** No header tells of the daily quotas, so each run finds out for itself, at the cost of one refused call. */
    private static Optional<Refusal> explain(int status, JsonNode body) {
        JsonNode error = body.path("error");
        List<String> reasons = error.findValuesAsText("reason");
        if (reasons.contains("quotaExceeded")
                || reasons.contains("dailyLimitExceeded")
                || (status == 429 && error.path("message").asText().contains("per day"))) {
            return Optional.of(
                    Refusal.throttled("YouTube's daily quota is spent. It returns at midnight Pacific time.", null));
        }
        if (reasons.contains("keyInvalid") || reasons.contains("API_KEY_INVALID") || reasons.contains("keyExpired")) {
            return Optional.of(Refusal.blocked("YouTube rejected EARSHOT_YOUTUBE_API_KEY."));
        }
        if (reasons.contains("accessNotConfigured")) {
            return Optional.of(
                    Refusal.blocked("The YouTube Data API is not enabled in the project of EARSHOT_YOUTUBE_API_KEY."));
        }
        return status == 403 && (reasons.contains("rateLimitExceeded") || reasons.contains("userRateLimitExceeded"))
                ? Optional.of(Refusal.throttled("YouTube's rate limit is reached.", Duration.ofMinutes(1)))
                : Optional.empty();
    }
}
