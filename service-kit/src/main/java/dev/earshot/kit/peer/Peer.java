package dev.earshot.kit.peer;

import com.fasterxml.jackson.databind.JsonNode;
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

/** Another service, called on behalf of an account. Its refusal arrives as the same {@link ApiException}; no answer is a 503. */
public final class Peer {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(40);

    private final String name;
    private final List<String> copies;
    private final WebClient client;
    private final Identities identities;
    private final Duration timeout;

    /** @param copies their addresses, of which the first that answers is used */
    Peer(String name, List<String> copies, WebClient client, Identities identities) {
        this(name, copies, client, identities, USUAL_TIMEOUT);
    }

    private Peer(String name, List<String> copies, WebClient client, Identities identities, Duration timeout) {
        this.timeout = timeout;
        this.name = name;
        this.copies = copies;
        this.client = client;
        this.identities = identities;
    }

    public String name() {
        return name;
    }

    public List<String> copies() {
        return copies;
    }

    /** The same service, for a call that takes longer than usual. */
    public Peer within(Duration patience) {
        return new Peer(name, copies, client, identities, patience);
    }

    /** One of its {@code /v1} routes, with no more rights than the caller has. Gives the whole envelope. */
    public Uni<JsonNode> callAs(Caller caller, HttpMethod method, String pathAndQuery, @Nullable Object body) {
        return call(method, caller, pathAndQuery, body == null ? null : bufferOf(body))
                .map(answer -> Json.read(answer.toString(), JsonNode.class));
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
        return call(method, Caller.serviceFor(accountId), path, body);
    }

    private Uni<Buffer> call(HttpMethod method, Caller caller, String path, @Nullable Buffer body) {
        return copies.stream()
                .map(url -> Uni.createFrom()
                        .<HttpResponse<Buffer>>deferred(
                                () -> send(client.requestAbs(method, url + path), caller, body)))
                .reduce((first, next) -> first.onFailure().recoverWithUni(next))
                .orElseThrow()
                .onFailure()
                .transform(noAnswer -> ApiException.unavailable(name))
                .map(this::bodyOf);
    }

    private Uni<HttpResponse<Buffer>> send(HttpRequest<Buffer> request, Caller caller, @Nullable Buffer body) {
        request.timeout(timeout.toMillis()).putHeader(Identities.HEADER, identities.sign(caller));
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
