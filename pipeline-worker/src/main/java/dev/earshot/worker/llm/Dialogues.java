package dev.earshot.worker.llm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.kit.Ids;
import dev.langchain4j.agent.tool.ToolExecutionRequest;
import dev.langchain4j.agent.tool.ToolSpecification;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.ToolExecutionResultMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.json.JsonArraySchema;
import dev.langchain4j.model.chat.request.json.JsonEnumSchema;
import dev.langchain4j.model.chat.request.json.JsonIntegerSchema;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import dev.langchain4j.model.chat.request.json.JsonStringSchema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Between a {@link Dialogue} and LangChain4j's messages. */
final class Dialogues {
    private Dialogues() {}

    static ChatRequest toRequest(Dialogue dialogue) {
        return ChatRequest.builder()
                .messages(Stream.concat(
                                Stream.of(SystemMessage.from(dialogue.instructions())),
                                dialogue.entries().stream().map(Dialogues::toMessage))
                        .toList())
                .toolSpecifications(dialogue.tools().stream()
                        .map(Dialogues::toSpecification)
                        .toList())
                .build();
    }

    static Dialogue.Said read(AiMessage message) throws LlmFailure {
        String text = Question.withoutThinking(message.text()).strip();
        List<Dialogue.Call> calls =
                message.toolExecutionRequests().stream().map(Dialogues::toCall).toList();
        if (text.isEmpty() && calls.isEmpty()) {
            throw LlmFailure.useless("Its answer was empty.");
        }
        return new Dialogue.Said(text, calls);
    }

    /** Ollama's calls have no ids, and a provider refuses a name that it could not have offered. */
    private static Dialogue.Call toCall(ToolExecutionRequest call) {
        return new Dialogue.Call(
                call.id() == null || call.id().isBlank() ? Ids.next("call") : call.id(),
                call.name() != null && call.name().matches("[\\w-]{1,64}") ? call.name() : "unnamed",
                call.arguments() == null || call.arguments().isBlank() ? "{}" : call.arguments());
    }

    private static ChatMessage toMessage(Dialogue.Entry entry) {
        if (entry instanceof Dialogue.Said said) {
            return AiMessage.builder()
                    .text(said.text().isEmpty() ? null : said.text())
                    .toolExecutionRequests(
                            said.calls().stream().map(Dialogues::toRequest).toList())
                    .build();
        }
        return entry instanceof Dialogue.Returned result
                ? ToolExecutionResultMessage.from(
                        result.call().id(), result.call().name(), result.text())
                : UserMessage.from(entry.text());
    }

    private static ToolExecutionRequest toRequest(Dialogue.Call call) {
        return ToolExecutionRequest.builder()
                .id(call.id())
                .name(call.name())
                .arguments(asObject(call.arguments()))
                .build();
    }

    /** A server refuses a history with broken arguments, even its own model's. */
    private static String asObject(String arguments) {
        try {
            JsonNode parsed = Json.MAPPER.readTree(arguments);
            return parsed.isObject() ? parsed.toString() : "{}";
        } catch (JsonProcessingException e) {
            return "{}";
        }
    }

    private static ToolSpecification toSpecification(Dialogue.Tool tool) {
        JsonObjectSchema.Builder parameters = JsonObjectSchema.builder()
                .required(tool.parameters().stream()
                        .filter(Dialogue.Parameter::required)
                        .map(Dialogue.Parameter::name)
                        .toList());
        tool.parameters().forEach(parameter -> parameters.addProperty(parameter.name(), toSchema(parameter)));
        return ToolSpecification.builder()
                .name(tool.name())
                .description(tool.description())
                .parameters(parameters.build())
                .build();
    }

    private static JsonSchemaElement toSchema(Dialogue.Parameter parameter) {
        return switch (parameter.type()) {
            case INTEGER ->
                JsonIntegerSchema.builder().description(parameter.description()).build();
            case STRING -> string(parameter.description(), parameter.choices());
            case STRINGS ->
                JsonArraySchema.builder()
                        .description(parameter.description())
                        .items(string(null, parameter.choices()))
                        .build();
        };
    }

    private static JsonSchemaElement string(@Nullable String description, List<String> choices) {
        return choices.isEmpty()
                ? JsonStringSchema.builder().description(description).build()
                : JsonEnumSchema.builder()
                        .description(description)
                        .enumValues(choices)
                        .build();
    }
}
