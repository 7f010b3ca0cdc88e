package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import io.quarkiverse.mcp.server.TextContent;
import io.quarkiverse.mcp.server.ToolManager;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Registers the tools with the MCP library, and puts every result and every failure into the one shape that they share. */
@Singleton
class ToolServer {
    private static final long PROGRESS_MILLIS = 10_000;

    private final CurrentVertxRequest currentRequest;
    private final CallsUnderWay underWay;
    private final Vertx vertx;

    private record Failure(String code, String message, int status) {}

    ToolServer(CurrentVertxRequest currentRequest, CallsUnderWay underWay, Vertx vertx) {
        this.underWay = underWay;
        this.currentRequest = currentRequest;
        this.vertx = vertx;
    }

    void register(@Observes StartupEvent startup, ToolManager library, @All List<Toolset> toolsets) {
        toolsets.stream()
                .flatMap(toolset -> toolset.tools().stream())
                .sorted(Comparator.comparing(Tool::name))
                .forEach(tool -> register(library, tool));
    }

    private void register(ToolManager library, Tool tool) {
        boolean reads = tool.effect() == Tool.Effect.READS;
        library.newTool(tool.name())
                .setTitle(tool.title())
                .setDescription(tool.description())
                .setInputSchema(new JsonObject(tool.arguments().json().toString()))
                .setAnnotations(new ToolManager.ToolAnnotations(
                        tool.title(),
                        reads,
                        /* destructiveHint= */ false,
                        reads,
                        tool.effect() == Tool.Effect.COLLECTS))
                .setAsyncHandler(call -> answer(tool, call))
                .register();
    }

    private Uni<ToolResponse> answer(Tool tool, ToolManager.ToolArguments call) {
        RoutingContext request = currentRequest.getCurrent();
        byte[] arguments = RpcRequest.argumentsOf(request);
        Caller caller = Caller.of(request);
        long timer = reportProgress(call, request);
        return underWay.run(caller, arguments, () -> tool.work().call(caller, parsedFor(tool, arguments)))
                .map(result -> response(result, /* isError= */ false))
                .onFailure()
                .recoverWithItem(ToolServer::failed)
                .eventually(() -> vertx.cancelTimer(timer));
    }

    private static ObjectNode parsedFor(Tool tool, byte[] arguments) {
        var parsed = (ObjectNode) Input.body(arguments).json();
        Input.arguments(parsed).requireOnly(tool.arguments().names());
        return parsed;
    }

    /** A host that asked for progress takes it as a reason to wait on. */
    private long reportProgress(ToolManager.ToolArguments call, RoutingContext request) {
        var ticks = new AtomicLong();
        return vertx.setPeriodic(PROGRESS_MILLIS, timer -> {
            if (call.progress().token().isPresent() && !request.response().closed()) {
                call.progress()
                        .notificationBuilder()
                        .setProgress(ticks.incrementAndGet())
                        .setMessage("Still working")
                        .build()
                        .sendAndForget();
            }
        });
    }

    private static ToolResponse failed(Throwable cause) {
        ApiException refusal = ErrorReply.explain(cause);
        var failure = new Failure(refusal.code(), refusal.inOneSentence(), refusal.status());
        return response(Json.MAPPER.valueToTree(Map.of("error", failure)), /* isError= */ true);
    }

    private static ToolResponse response(JsonNode result, boolean isError) {
        JsonNode fitted = Fitting.fitted(result);
        return new ToolResponse(isError, List.of(new TextContent(fitted.toString())), fitted, null);
    }
}
