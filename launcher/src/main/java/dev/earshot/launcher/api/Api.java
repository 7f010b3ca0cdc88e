package dev.earshot.launcher.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls Earshot's public API as one caller, and opens its envelopes. */
public final class Api {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final String url;
    private final String header;
    private final String credential;

    /** Part of a list. The cursor is null on the last page. */
    record Page<T>(List<T> items, @Nullable String cursor) {}

    private Api(String url, String header, String credential) {
        if (!credential.matches("\\p{Print}+")) {
            throw new Failure("The value for " + header + " may hold only printable ASCII characters.");
        }
        this.url = url;
        this.header = header;
        this.credential = credential;
    }

    public static Api withKey(String url, String key) {
        return new Api(url, "x-api-key", key);
    }

    public static Api asAdmin(String url, String token) {
        return new Api(url, "x-admin-token", token);
    }

    /** Makes any text safe as a path segment or a query value. */
    static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }

    <T> T get(String path, Class<T> type) throws IOException, InterruptedException {
        return data(send(request(path).timeout(TIME_LIMIT)), type);
    }

    <T> Page<T> getPage(String path, Class<T> type) throws IOException, InterruptedException {
        return page(send(request(path).timeout(TIME_LIMIT)), type);
    }

    <T> T post(String path, Object body, Class<T> type) throws IOException, InterruptedException {
        return data(post(path, body), type);
    }

    <T> Page<T> postForPage(String path, Object body, Class<T> type) throws IOException, InterruptedException {
        return page(post(path, body), type);
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return send(request(path)
                .timeout(TIME_LIMIT)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    /** Has no time limit, as a large file on a slow line takes what it takes. */
    <T> T upload(String path, Upload upload, Class<T> type) throws IOException, InterruptedException {
        return data(
                send(request(path).header("Content-Type", upload.contentType()).POST(upload.body())), type);
    }

    void delete(String path) throws InterruptedException {
        send(request(path).timeout(TIME_LIMIT).DELETE());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).header(header, credential);
    }

    private JsonNode send(HttpRequest.Builder request) throws InterruptedException {
        HttpResponse<byte[]> response;
        try {
            response = Http.CLIENT.send(request.build(), BodyHandlers.ofByteArray());
        } catch (ConnectException e) {
            throw new Refusal("Nothing answers at " + url + ". Is './earshot up' running?", true);
        } catch (IOException e) {
            throw new Refusal("The call to " + url + " broke off: " + e.getMessage(), true);
        }
        JsonNode envelope = parse(response.body());
        if (response.statusCode() != 204 && !envelope.path("status").asText().equals("success")) {
            throw Refusal.of(response.statusCode(), envelope);
        }
        return envelope;
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private static <T> T data(JsonNode envelope, Class<T> type) throws IOException {
        return JSON.treeToValue(envelope.path("data"), type);
    }

    private static <T> Page<T> page(JsonNode envelope, Class<T> type) throws IOException {
        List<T> items = new ArrayList<>();
        for (JsonNode item : envelope.path("data")) {
            items.add(JSON.treeToValue(item, type));
        }
        return new Page<>(items, envelope.path("cursor").textValue());
    }
}
