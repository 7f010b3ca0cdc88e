package dev.earshot.gateway.docs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.earshot.contracts.Json;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The OpenAPI document, which is written in YAML. */
@Singleton
public class ApiDocument {
    private final JsonNode document;

    /**
     * One route, with no reference left in its schemas.
     *
     * @param parameters those in the path and the query, as the document lists them
     * @param body the schema of its JSON body, or a missing node
     */
    public record Operation(HttpMethod method, String path, List<JsonNode> parameters, JsonNode body) {}

    public ApiDocument() throws IOException {
        try (InputStream yaml = ApiDocument.class.getResourceAsStream("/openapi.yaml")) {
            this.document = new YAMLMapper().readTree(yaml);
        }
    }

    public Operation operation(String id) {
        for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                if (method.getValue().path("operationId").asText().equals(id)) {
                    return new Operation(
                            HttpMethod.valueOf(method.getKey().toUpperCase(Locale.ROOT)),
                            path.getKey(),
                            parametersOf(path.getValue(), method.getValue()),
                            resolved(method.getValue().at("/requestBody/content/application~1json/schema")));
                }
            }
        }
        throw new IllegalArgumentException("The OpenAPI document has no operation " + id);
    }

    String asJson() {
        return document.toString();
    }

    private List<JsonNode> parametersOf(JsonNode path, JsonNode operation) {
        return Stream.of(path, operation)
                .flatMap(holder -> holder.path("parameters").valueStream())
                .map(this::resolved)
                .filter(parameter -> !parameter.path("in").asText().equals("header"))
                .toList();
    }

    /** A copy in which each reference is replaced by what it names. */
    private JsonNode resolved(JsonNode node) {
        if (node.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(node.valueStream().map(this::resolved).toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = node.has("$ref")
                ? (ObjectNode) resolved(document.at(node.path("$ref").asText().substring(1)))
                : Json.MAPPER.createObjectNode();
        node.forEachEntry((name, value) -> copy.set(name, resolved(value)));
        return copy.without("$ref");
    }
}
