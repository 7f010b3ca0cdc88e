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
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code /internal} routes of another service, called on behalf of an account. Its refusal arrives as the same
 * {@link ApiException}; no answer is a 503.
 */
public final class Peer {
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    private final String name;
    private final List<String> copies;
    private final WebClient client;
    private final Identities identities;

    /** @param copies their addresses, of which the first that answers is used */
    Peer(String name, List<String> copies, WebClient client, Identities identities) {
        this.name = name;
        this.copies = copies;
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
        return call(HttpMethod.POST, accountId, path, bufferOf(question))
                .map(body -> Json.read(body.toString(), answer));
    }

    public Uni<Void> post(String accountId, String path, Object command) {
        return call(HttpMethod.POST, accountId, path, bufferOf(command)).replaceWithVoid();
    }

    public Uni<Void> postBytes(String accountId, String path, byte[] json) {
        return call(HttpMethod.POST, accountId, path, Buffer.buffer(json)).replaceWithVoid();
    }

    public Uni<Void> delete(String accountId, String path) {
        return call(HttpMethod.DELETE, accountId, path, null).replaceWithVoid();
    }

    private static Buffer bufferOf(Object value) {
        return Buffer.buffer(Json.write(value));
    }

    private Uni<Buffer> call(HttpMethod method, String accountId, String path, @Nullable Buffer body) {
        return copies.stream()
                .map(url -> Uni.createFrom()
                        .<HttpResponse<Buffer>>deferred(
                                () -> send(client.requestAbs(method, url + path), accountId, body)))
                .reduce((first, next) -> first.onFailure().recoverWithUni(next))
                .orElseThrow()
                .onFailure()
                .transform(noAnswer -> ApiException.unavailable(name))
                .map(this::bodyOf);
    }

    private Uni<HttpResponse<Buffer>> send(HttpRequest<Buffer> request, String accountId, @Nullable Buffer body) {
        request.timeout(TIMEOUT.toMillis()).putHeader(Identities.HEADER, identities.sign(Caller.serviceFor(accountId)));
        return body == null
                ? request.send()
                : request.putHeader("Content-Type", "application/json;charset=UTF-8")
                        .sendBuffer(body);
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
