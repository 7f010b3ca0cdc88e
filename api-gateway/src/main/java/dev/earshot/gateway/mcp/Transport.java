package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.api.Input;
import io.quarkiverse.mcp.server.runtime.ConnectionManager;
import io.quarkiverse.mcp.server.runtime.McpMessageHandler;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the gate and the MCP library. It takes what curl sends, and keeps no session, so that any copy of the
 * gateway answers any request and an idle client costs nothing.
 */
@Singleton
public class Transport {
    public static final String PATH = "/mcp/?";

    private static final int AFTER_THE_GATE = -900;
    private static final String SESSION = "Mcp-Session-Id";
    private static final String VERSION = "Mcp-Protocol-Version";

    private final ConnectionManager sessions;

    private record Refusal(String jsonrpc, @Nullable JsonNode id, RpcRequest.Fault error) {}

    Transport(ConnectionManager sessions) {
        this.sessions = sessions;
    }

    void install(@Observes Router router) {
        router.routeWithRegex(PATH).order(AFTER_THE_GATE).handler(this::prepare);
        router.routeWithRegex(PATH)
                .order(AFTER_THE_GATE + 1)
                .handler(BodyHandler.create(false).setBodyLimit(Input.MAX_BODY_BYTES))
                .handler(Transport::check)
                .failureHandler(Transport::explain);
    }

    private void prepare(RoutingContext request) {
        if (!request.request().method().equals(HttpMethod.POST)) {
            ErrorReply.send(request.response().putHeader(HttpHeaders.ALLOW, "POST"), ApiException.methodNotAllowed());
            return;
        }
        request.request()
                .headers()
                .set(HttpHeaders.ACCEPT, "application/json, text/event-stream")
                .set(HttpHeaders.CONTENT_TYPE, "application/json")
                .remove(SESSION);
        request.addHeadersEndHandler(ending -> endSession(request.response().headers()));
        request.next();
    }

    private void endSession(MultiMap answerHeaders) {
        if (answerHeaders.contains(SESSION)) {
            sessions.remove(answerHeaders.get(SESSION));
            answerHeaders.remove(SESSION);
        }
    }

    private static void check(RoutingContext request) {
        Buffer body = request.body().buffer();
        var rpc =
                new RpcRequest(Input.body(body == null ? null : body.getBytes()).json());
        Optional<RpcRequest.Fault> fault =
                faultOfVersion(request.request().getHeader(VERSION)).or(rpc::fault);
        if (rpc.needsNoAnswer()) {
            request.response().setStatusCode(202).end();
        } else if (fault.isPresent()) {
            refuse(request, rpc.id(), fault.get());
        } else {
            rpc.attachArgumentsTo(request);
            ((RoutingContextInternal) request).setBody(Buffer.buffer(rpc.essentials()));
            request.next();
        }
    }

    private static Optional<RpcRequest.Fault> faultOfVersion(@Nullable String version) {
        List<String> known = McpMessageHandler.SUPPORTED_PROTOCOL_VERSIONS;
        return Optional.ofNullable(version)
                .filter(given -> !known.contains(given))
                .map(given -> new RpcRequest.Fault(
                        RpcRequest.INVALID_REQUEST, VERSION + " must be one of: " + String.join(", ", known)));
    }

    private static void explain(RoutingContext request) {
        if (request.failure() instanceof ApiException unreadable) {
            refuse(request, null, new RpcRequest.Fault(RpcRequest.PARSE_ERROR, unreadable.inOneSentence()));
        } else if (!request.response().headWritten() && !request.response().closed()) {
            ErrorReply.send(request.response(), request.statusCode() == 413 ? Input.bodyTooLarge() : request.failure());
        }
    }

    /** A request that could be read is answered in JSON-RPC alone. */
    private static void refuse(RoutingContext request, @Nullable JsonNode id, RpcRequest.Fault fault) {
        request.response()
                .setStatusCode(id == null || fault.code() == RpcRequest.INVALID_REQUEST ? 400 : 200)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .end(Json.write(new Refusal("2.0", id, fault)));
    }
}
