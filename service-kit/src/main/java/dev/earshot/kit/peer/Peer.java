package dev.earshot.kit.peer;

import dev.earshot.contracts.Json;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Identities;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The {@code /internal} routes of another service, called on behalf of an account. Its refusal arrives as the same
 * {@link ApiException}; no answer is a 503.
 */
public final class Peer {
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    private final String name;
    private final String baseUrl;
    private final WebClient client;
    private final Identities identities;

    Peer(String name, String baseUrl, WebClient client, Identities identities) {
        this.name = name;
        this.baseUrl = baseUrl;
        this.client = client;
        this.identities = identities;
    }

    public <T> Uni<T> get(String accountId, String path, Class<T> answer) {
        return call(HttpMethod.GET, accountId, path, null).map(body -> Json.read(body.toString(), answer));
    }

    public Uni<byte[]> getBytes(String accountId, String path) {
        return call(HttpMethod.GET, accountId, path, null).map(Buffer::getBytes);
    }

    public <T> Uni<T> post(String accountId, String path, Object question, Class<T> answer) {
        return call(HttpMethod.POST, accountId, path, question).map(body -> Json.read(body.toString(), answer));
    }

    public Uni<Void> post(String accountId, String path, Object command) {
        return call(HttpMethod.POST, accountId, path, command).replaceWithVoid();
    }

    public Uni<Void> delete(String accountId, String path) {
        return call(HttpMethod.DELETE, accountId, path, null).replaceWithVoid();
    }

    private Uni<Buffer> call(HttpMethod method, String accountId, String path, @Nullable Object body) {
        return Uni.createFrom()
                .deferred(() -> send(client.requestAbs(method, baseUrl + path), accountId, body))
                .onFailure()
                .transform(noAnswer -> ApiException.unavailable(name))
                .map(this::bodyOf);
    }

    private Uni<HttpResponse<Buffer>> send(HttpRequest<Buffer> request, String accountId, @Nullable Object body) {
        request.timeout(TIMEOUT.toMillis()).putHeader(Identities.HEADER, identities.sign(Caller.serviceFor(accountId)));
        return body == null
                ? request.send()
                : request.putHeader("Content-Type", "application/json").sendBuffer(Buffer.buffer(Json.write(body)));
    }

    private Buffer bodyOf(HttpResponse<Buffer> response) {
        if (response.statusCode() < 300) {
            return response.body() == null ? Buffer.buffer() : response.body();
        }
        boolean inEnvelope = String.valueOf(response.getHeader("Content-Type")).startsWith("application/json");
        if (!inEnvelope) {
            // Not the service's own word: it is still starting, or something in between answered.
            throw ApiException.unavailable(name);
        }
        ErrorReply refusal = Json.read(response.bodyAsString(), ErrorReply.class);
        throw new ApiException(response.statusCode(), refusal.errorCode(), refusal.detail());
    }
}
