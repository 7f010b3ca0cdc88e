package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.gateway.docs.ApiDocument;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peer;
import io.smallrye.mutiny.Uni;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;

/** A REST route as tools call it: each argument goes to the path, the query or the body, and the route checks it. */
record Route(ApiDocument.Operation operation, Peer service) {
    private static final int MAX_QUERY_VALUE = 1000;

    Schema schema() {
        return Schema.of(operation);
    }

    /** What the envelope holds. */
    Uni<JsonNode> data(Caller caller, ObjectNode arguments) {
        return call(caller, arguments).map(envelope -> envelope.path("data"));
    }

    /** A list that has no pages, as {@code {content}}. */
    Uni<JsonNode> list(Caller caller, ObjectNode arguments) {
        return data(caller, arguments)
                .map(rows -> Json.MAPPER.createObjectNode().set("content", rows));
    }

    /** As {@code {content, cursor}}. A page that is too long is asked for again with fewer rows, so that its cursor is true. */
    Uni<JsonNode> page(Caller caller, ObjectNode arguments) {
        return call(caller, arguments).chain(envelope -> {
            JsonNode rows = envelope.path("data");
            int fitting = Math.max(1, Fitting.rowsThatFit(rows));
            if (fitting < rows.size()) {
                return page(caller, copyOf(arguments).put("limit", fitting));
            }
            ObjectNode page = Json.MAPPER.createObjectNode().set("content", rows);
            page.set("cursor", envelope.path("cursor"));
            return Uni.createFrom().item(page);
        });
    }

    /** Of its top level only, since the values may be large. */
    private static ObjectNode copyOf(ObjectNode arguments) {
        return Json.MAPPER.createObjectNode().setAll(arguments);
    }

    private Uni<JsonNode> call(Caller caller, ObjectNode arguments) {
        Input given = Input.arguments(arguments);
        ObjectNode body = copyOf(arguments);
        String path = operation.path();
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : operation.parameters()) {
            String name = parameter.path("name").asText();
            JsonNode value = body.remove(name);
            if (parameter.path("in").asText().equals("path")) {
                path = path.replace(
                        "{" + name + "}", Ids.forPath(given.get(name).text()));
            } else if (given.get(name).isPresent()) {
                String text = Text.cut(value.isTextual() ? value.asText() : value.toString(), MAX_QUERY_VALUE);
                query.add(name + "=" + URLEncoder.encode(text, StandardCharsets.UTF_8));
            }
        }
        return service.callAs(
                caller, operation.method(), path + query, operation.body().isMissingNode() ? null : body);
    }
}
