package dev.earshot.worker.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.WireEnum;
import dev.langchain4j.model.chat.request.json.JsonArraySchema;
import dev.langchain4j.model.chat.request.json.JsonEnumSchema;
import dev.langchain4j.model.chat.request.json.JsonNumberSchema;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import dev.langchain4j.model.chat.request.json.JsonStringSchema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The shape that a model's answer must have: told to the model as a JSON Schema, and checked here whatever it was told. */
public sealed interface Shape {

    record OfText() implements Shape {}

    record OfShare() implements Shape {}

    record OneOf(List<String> labels) implements Shape {}

    record ListOf(Shape item) implements Shape {}

    /** Every field is required. */
    record Fields(Map<String, Shape> fields) implements Shape {

        public Fields and(String name, Shape shape) {
            Map<String, Shape> more = new LinkedHashMap<>(fields);
            more.put(name, shape);
            return new Fields(more);
        }
    }

    static Shape text() {
        return new OfText();
    }

    /** A number from 0 to 1. */
    static Shape share() {
        return new OfShare();
    }

    static Shape oneOf(WireEnum[] labels) {
        return new OneOf(Arrays.stream(labels).map(WireEnum::wireName).toList());
    }

    static Shape listOf(Shape item) {
        return new ListOf(item);
    }

    static Fields with(String name, Shape shape) {
        return new Fields(Map.of(name, shape));
    }

    /** A share under each of these names. */
    static Fields shares(List<String> names) {
        Map<String, Shape> fields = new LinkedHashMap<>();
        names.forEach(name -> fields.put(name, share()));
        return new Fields(fields);
    }

    /** A null passes for an empty text, since models write either for "none". */
    default boolean fits(JsonNode value) {
        if (this instanceof Fields object) {
            return value.isObject()
                    && object.fields().entrySet().stream()
                            .allMatch(field -> field.getValue().fits(value.path(field.getKey())));
        }
        if (this instanceof ListOf list) {
            return value.isArray() && value.valueStream().allMatch(list.item()::fits);
        }
        if (this instanceof OneOf choice) {
            return choice.labels().contains(value.asText());
        }
        return this instanceof OfText
                ? value.isTextual() || value.isNull()
                : value.isNumber() && value.asDouble() >= 0 && value.asDouble() <= 1;
    }

    default JsonSchemaElement toSchema() {
        if (this instanceof Fields object) {
            JsonObjectSchema.Builder schema = JsonObjectSchema.builder()
                    .required(List.copyOf(object.fields().keySet()))
                    .additionalProperties(false);
            object.fields().forEach((name, shape) -> schema.addProperty(name, shape.toSchema()));
            return schema.build();
        }
        if (this instanceof ListOf list) {
            return JsonArraySchema.builder().items(list.item().toSchema()).build();
        }
        if (this instanceof OneOf choice) {
            return JsonEnumSchema.builder().enumValues(choice.labels()).build();
        }
        return this instanceof OfText ? new JsonStringSchema() : new JsonNumberSchema();
    }

    /** For the prompt, because not every server passes a schema on. */
    default String sketch() {
        if (this instanceof Fields object) {
            return object.fields().entrySet().stream()
                    .map(field ->
                            "\"" + field.getKey() + "\": " + field.getValue().sketch())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (this instanceof ListOf list) {
            return "[" + list.item().sketch() + ", ...]";
        }
        if (this instanceof OneOf choice) {
            return choice.labels().stream().collect(Collectors.joining("\" | \"", "\"", "\""));
        }
        return this instanceof OfText ? "string" : "number from 0 to 1";
    }
}
