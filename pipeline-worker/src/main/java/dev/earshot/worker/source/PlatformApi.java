package dev.earshot.worker.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideClient.Answer;
import dev.earshot.kit.outside.OutsideException;
import dev.earshot.worker.job.Postponed;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;

/** Calls one platform's JSON API with good manners, and turns every way of saying no into a {@link Refusal}. */
public final class PlatformApi {
    private static final int TRIES = 3;
    private static final Duration BACK_OFF = Duration.ofMillis(400);
    private static final int TOO_MANY_REQUESTS = 429;

    private final String platform;
    private final OutsideClient client;
    private final RateBudget budget;
    private final Semaphore connections = new Semaphore(2 * Fetched.CONCURRENCY, true);

    public PlatformApi(String platform, OutsideClient client, Clock clock) {
        this.platform = platform;
        this.client = client;
        this.budget = new RateBudget(platform, clock);
    }

    public JsonNode json(HttpRequest.Builder request) throws Refusal {
        return jsonOf(send(request));
    }

    /** Where the platform redirects the request to. Empty when it answers with data instead. */
    public Optional<String> redirect(HttpRequest.Builder request) throws Refusal {
        Answer answer = send(request);
        if (answer.status() / 100 != 3) {
            jsonOf(answer);
        }
        return answer.headers().firstValue("Location");
    }

    private JsonNode jsonOf(Answer answer) throws Refusal {
        JsonNode body = parse(answer.body());
        int status = answer.status();
        boolean isPage = !body.isContainerNode();
        if (status == 200 && !isPage) {
            return body;
        }
        if (isPage
                && (status == 403
                        || (status == 200 && answer.body().stripLeading().startsWith("<")))) {
            throw Refusal.blocked("%s answered HTTP %d with a web page in place of data: it is blocking this server."
                    .formatted(platform, status));
        }
        if (status == 200) {
            throw unreadable();
        }
        // The body is not quoted, since it could repeat a credential. A one-word reason, such as "private", cannot.
        String reason = body.path("reason").asText();
        throw Refusal.ofStatus(
                status,
                "%s answered HTTP %d%s."
                        .formatted(platform, status, reason.matches("[a-z_]{1,20}") ? " (" + reason + ")" : ""));
    }

    /** For an answer that is JSON, but not what the API documents. It must never pass for an empty result. */
    public Refusal unreadable() {
        return Refusal.failed(platform + " sent an answer that Earshot cannot read.");
    }

    /** Tries again after a rate limit, a server error or a broken connection. */
    private Answer send(HttpRequest.Builder request) throws Refusal {
        for (int tried = 1; ; tried++) {
            try {
                Answer answer = sendOnce(request);
                if (answer.status() == TOO_MANY_REQUESTS && tried == TRIES) {
                    throw Refusal.throttled(platform + " keeps answering HTTP 429, too many requests.", null);
                }
                if (tried == TRIES || (answer.status() < 500 && answer.status() != TOO_MANY_REQUESTS)) {
                    return answer;
                }
            } catch (OutsideException e) {
                if (tried == TRIES || !e.isWorthRetrying()) {
                    throw Refusal.failed(e.getMessage() + ".");
                }
            }
            Postponed.sleep(BACK_OFF.multipliedBy(tried));
        }
    }

    /** The operator's replacement for a platform's scheme and host, or else the platform's own. */
    public static String baseUrl(Optional<String> setting, String platformUrl) {
        return setting.map(url -> url.replaceFirst("/+$", "")).orElse(platformUrl);
    }

    /** Parameters as a query or a form body. They are sorted, so that a request is the same each time. */
    public static String encode(Map<String, String> parameters) {
        return new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + encode(entry.getValue()))
                        .collect(Collectors.joining("&"));
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Answer sendOnce(HttpRequest.Builder request) throws Refusal, OutsideException {
        try {
            connections.acquire();
            try {
                budget.awaitTurn();
                Answer answer = client.send(request);
                budget.learnFrom(answer.status(), answer.headers());
                return answer;
            } finally {
                connections.release();
            }
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
    }

    private static JsonNode parse(String body) {
        try {
            return Json.MAPPER.readTree(body);
        } catch (JsonProcessingException notJson) {
            return Json.MAPPER.missingNode();
        }
    }
}
