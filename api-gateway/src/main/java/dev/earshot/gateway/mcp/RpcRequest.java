package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One JSON-RPC message. It is checked here, because the library leaves a call unanswered when a field has another type. */
record RpcRequest(JsonNode message) {
    static final int PARSE_ERROR = -32700;

    static final int INVALID_REQUEST = -32600;

    private static final int METHOD_NOT_FOUND = -32601;
    private static final int INVALID_PARAMS = -32602;
    private static final int LONGEST_ID = 1000;

    private static final List<String> OBJECTS =
            List.of("/params", "/params/arguments", "/params/_meta", "/params/capabilities", "/params/clientInfo");
    private static final List<String> STRINGS =
            List.of("/params/name", "/params/cursor", "/params/level", "/params/protocolVersion");

    /** What the server has, and what each method cannot do without. */
    private static final Map<String, List<String>> METHODS = Map.of(
            "initialize",
            List.of(
                    "/params/protocolVersion",
                    "/params/capabilities",
                    "/params/clientInfo/name",
                    "/params/clientInfo/version"),
            "ping",
            List.of(),
            "logging/setLevel",
            List.of("/params/level"),
            // Empty, but some hosts ask without looking at the capabilities.
            "prompts/list",
            List.of(),
            "resources/list",
            List.of(),
            "resources/templates/list",
            List.of(),
            "tools/list",
            List.of(),
            "tools/call",
            List.of("/params/name"));

    record Fault(int code, String message) {}

    /** As JSON. A tree can take thirty times the memory, and a request is held for as long as its connection is idle. */
    static byte[] argumentsOf(RoutingContext request) {
        return request.get(RpcRequest.class.getName());
    }

    /** The rest of the message is not kept. */
    void attachArgumentsTo(RoutingContext request) {
        String given = message.at("/params/arguments") instanceof ObjectNode arguments ? arguments.toString() : "{}";
        request.put(RpcRequest.class.getName(), given.getBytes(StandardCharsets.UTF_8));
    }

    /** A notification, or an answer to something that this server never asks. */
    boolean needsNoAnswer() {
        return message.path("jsonrpc").asText().equals("2.0")
                && (message.has("method") ? !message.has("id") : message.has("result") || message.has("error"));
    }

    @Nullable
    JsonNode id() {
        return isAnId(message.path("id")) ? message.get("id") : null;
    }

    Optional<Fault> fault() {
        if (!message.path("jsonrpc").asText().equals("2.0")
                || !message.path("method").isTextual()
                || id() == null) {
            return Optional.of(new Fault(
                    INVALID_REQUEST,
                    "Send one JSON-RPC 2.0 request with jsonrpc, id and method. Batches are not taken."));
        }
        List<String> needed = METHODS.get(message.path("method").asText());
        if (needed == null) {
            return Optional.of(new Fault(
                    METHOD_NOT_FOUND,
                    "This server has only the methods "
                            + Text.listed(METHODS.keySet().stream().sorted().toList()) + "."));
        }
        return first(OBJECTS, value -> isGiven(value) && !value.isObject(), "must be an object")
                .or(() -> first(
                        STRINGS,
                        value -> isGiven(value) && !(value.isTextual() && isAnId(value)),
                        "must be a short string"))
                .or(() -> first(needed, value -> !isGiven(value), "is required"));
    }

    /** For the library: without what it has no use for here. Tools read their arguments from the request. */
    String essentials() {
        ObjectNode params = message.path("params") instanceof ObjectNode given ? given : Json.MAPPER.createObjectNode();
        ObjectNode kept = Json.MAPPER.createObjectNode().setAll(params);
        kept.retain("name", "cursor", "level", "protocolVersion");
        kept.putObject("arguments");
        kept.putObject("capabilities");
        kept.putObject("clientInfo")
                .put("name", params.at("/clientInfo/name").asText())
                .put("version", params.at("/clientInfo/version").asText());
        JsonNode progressToken = params.at("/_meta/progressToken");
        if (isAnId(progressToken)) {
            kept.putObject("_meta").set("progressToken", progressToken);
        }
        return Json.MAPPER
                .createObjectNode()
                .<ObjectNode>setAll((ObjectNode) message)
                .retain("jsonrpc", "id", "method")
                .set("params", kept)
                .toString();
    }

    private Optional<Fault> first(List<String> pointers, Predicate<JsonNode> isWrong, String problem) {
        return pointers.stream()
                .filter(pointer -> isWrong.test(message.at(pointer)))
                .findFirst()
                .map(pointer ->
                        new Fault(INVALID_PARAMS, pointer.substring(1).replace('/', '.') + " " + problem + "."));
    }

    private static boolean isAnId(JsonNode value) {
        return value.isNumber() || (value.isTextual() && value.asText().length() <= LONGEST_ID);
    }

    private static boolean isGiven(JsonNode value) {
        return !value.isMissingNode() && !value.isNull();
    }
}
