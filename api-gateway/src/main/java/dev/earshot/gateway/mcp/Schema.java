package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.gateway.docs.ApiDocument;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The JSON Schema of a tool's arguments. It comes from the route's own, so the two cannot drift apart. */
record Schema(ObjectNode json) {
    static Schema of(ApiDocument.Operation operation) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("type", "object");
        ObjectNode properties = json.putObject("properties");
        ArrayNode required = json.putArray("required");
        for (JsonNode parameter : operation.parameters()) {
            ObjectNode property = parameter.path("schema").deepCopy();
            properties.set(
                    parameter.path("name").asText(),
                    property.put("description", parameter.path("description").asText("The id.")));
            if (parameter.path("required").booleanValue()) {
                required.add(parameter.path("name"));
            }
        }
        operation.body().path("properties").forEachEntry((name, property) -> properties.set(name, property.deepCopy()));
        operation.body().path("required").forEach(required::add);
        // More hosts understand anyOf, and the alternatives exclude each other anyway.
        while (json.findParent("oneOf") != null) {
            ObjectNode choice = json.findParent("oneOf");
            choice.set("anyOf", choice.remove("oneOf"));
        }
        return new Schema(json.put("additionalProperties", false));
    }

    List<String> names() {
        return json.path("properties").propertyStream().map(Map.Entry::getKey).toList();
    }

    /** Adds an argument, or overrides some of what is said of one. */
    Schema with(String name, String keywords) {
        ObjectNode changed = json.deepCopy();
        changed.withObjectProperty("properties").withObjectProperty(name).setAll(Json.read(keywords, ObjectNode.class));
        return new Schema(changed);
    }

    Schema renaming(String name, String newName) {
        ObjectNode changed = json.deepCopy();
        ObjectNode properties = changed.withObjectProperty("properties");
        properties.set(newName, properties.remove(name));
        return new Schema(changed);
    }

    Schema requiring(String... names) {
        ObjectNode changed = json.deepCopy();
        Arrays.stream(names).forEach(changed.putArray("required")::add);
        return new Schema(changed);
    }
}
