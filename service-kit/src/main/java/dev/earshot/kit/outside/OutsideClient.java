package dev.earshot.kit.outside;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Makes every call that leaves Earshot: guarded, bounded in time and size, and saying who we are. It blocks, and follows
 * no redirect.
 */
@Singleton
public class OutsideClient {
    private static final int MAX_ANSWER_BYTES = 16 << 20;

    private final HttpClient http;
    private final AddressGuard guard;
    private final String userAgent;
    private final Duration timeout;

    public record Answer(int status, HttpHeaders headers, String body) {}

    public OutsideClient(
            @ConfigProperty(name = "earshot.offline") boolean offline,
            @ConfigProperty(name = "earshot.contact-email") Optional<String> contactEmail,
            @ConfigProperty(name = "earshot.outside-timeout", defaultValue = "PT90S") Duration timeout) {
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(offline ? HttpClient.Builder.NO_PROXY : ProxySelector.getDefault())
                .connectTimeout(Duration.ofSeconds(10))
                .build();
        this.guard = new AddressGuard(offline);
        this.userAgent = "Earshot/0.1 (self-hosted social listening"
                + contactEmail.map("; "::concat).orElse("") + ")";
        this.timeout = timeout;
    }

    public Answer send(HttpRequest.Builder builder) throws OutsideException, InterruptedException {
        HttpRequest request = builder.setHeader("User-Agent", userAgent)
                .setHeader("Accept-Encoding", "gzip")
                .build();
        String host = request.uri().getHost();
        if (!guard.allows(request.uri())) {
            throw new OutsideException(host + " was not called, because EARSHOT_OFFLINE is true", false);
        }
        var body = new CappedBody();
        CompletableFuture<HttpResponse<Void>> call =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(body));
        try {
            // The request's own time-out would cover the headers alone.
            CompletableFuture.anyOf(call, body.overflow).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (body.overflow.isDone()) {
                throw tooLarge(host);
            }
            HttpResponse<Void> response = call.get();
            return new Answer(
                    response.statusCode(),
                    response.headers(),
                    decode(host, response.headers(), body.bytes.toByteArray()));
        } catch (TimeoutException e) {
            throw new OutsideException("%s did not answer within %d s".formatted(host, timeout.toSeconds()), false);
        } catch (ExecutionException e) {
            throw new OutsideException(host + " could not be reached, or broke off its answer", true);
        } finally {
            call.cancel(true);
        }
    }

    private static String decode(String host, HttpHeaders headers, byte[] bytes) throws OutsideException {
        if (bytes.length == 0
                || !headers.firstValue("Content-Encoding").orElse("").equalsIgnoreCase("gzip")) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        try (var expanding = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] expanded = expanding.readNBytes(MAX_ANSWER_BYTES + 1);
            if (expanded.length > MAX_ANSWER_BYTES) {
                throw tooLarge(host);
            }
            return new String(expanded, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new OutsideException(host + " sent damaged gzip data", true);
        }
    }

    private static OutsideException tooLarge(String host) {
        return new OutsideException(
                "%s sent an answer of more than %d MiB".formatted(host, MAX_ANSWER_BYTES >> 20), false);
    }

    private static final class CappedBody implements Consumer<Optional<byte[]>> {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final CompletableFuture<Boolean> overflow = new CompletableFuture<>();

        @Override
        public void accept(Optional<byte[]> piece) {
            if (bytes.size() <= MAX_ANSWER_BYTES) {
                piece.ifPresent(bytes::writeBytes);
            }
            if (bytes.size() > MAX_ANSWER_BYTES) {
                overflow.complete(true);
            }
        }
    }
}
