package dev.earshot.system.llm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** One provider's chat protocol: how it says a text or calls tools, and what it would refuse in a request. */
public enum Wire {
    OPENAI("/v1/chat/completions") {
        @Override
        ObjectNode answer(String text, List<Call> calls) {
            ObjectNode answer = parse("""
                    {"id": "chatcmpl-1", "object": "chat.completion", "created": 1, "model": "model-1",
                     "choices": [{"index": 0, "message": {"role": "assistant"}}], "usage": {"prompt_tokens": 9, "completion_tokens": 9, "total_tokens": 18}}""");
            answer.withObject("/choices/0").put("finish_reason", calls.isEmpty() ? "stop" : "tool_calls");
            ObjectNode message = answer.withObject("/choices/0/message").put("content", calls.isEmpty() ? text : null);
            calls.forEach(call -> message.withArray("tool_calls")
                    .addObject()
                    .put("id", newId("call_"))
                    .put("type", "function")
                    .putObject("function")
                    .put("name", call.name())
                    .put("arguments", call.arguments()));
            return answer;
        }

        @Override
        List<String> resultsIn(JsonNode request) {
            List<JsonNode> results = withRole(request, "tool");
            List<JsonNode> calls = request.findValues("tool_calls").stream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
            assertThat(results.stream().map(result -> result.path("tool_call_id")))
                    .isEqualTo(calls.stream().map(call -> call.path("id")).toList());
            assertThat(calls)
                    .allMatch(call ->
                            parse(call.at("/function/arguments").asText()).isObject());
            assertThat(request.path("tools"))
                    .isNotEmpty()
                    .allMatch(tool ->
                            tool.at("/function/parameters/type").asText().equals("object"));
            return results.stream()
                    .map(result -> result.path("content").asText())
                    .toList();
        }
    },

    ANTHROPIC("/v1/messages") {
        @Override
        ObjectNode answer(String text, List<Call> calls) {
            ObjectNode answer = parse("""
                    {"id": "msg_1", "type": "message", "role": "assistant", "model": "model-1", "usage": {"input_tokens": 9, "output_tokens": 9}}""");
            ArrayNode content = answer.put("stop_reason", calls.isEmpty() ? "end_turn" : "tool_use")
                    .putArray("content");
            content.addObject().put("type", "text").put("text", calls.isEmpty() ? text : "Let me look.");
            calls.forEach(call -> content.addObject()
                    .put("type", "tool_use")
                    .put("id", newId("toolu_"))
                    .put("name", call.name())
                    .set("input", call.asObject()));
            return answer;
        }

        @Override
        List<String> resultsIn(JsonNode request) {
            List<JsonNode> messages = request.path("messages").valueStream().toList();
            for (int at = 1; at < messages.size(); at++) {
                assertThat(blocks(messages.get(at), "tool_result").map(block -> block.path("tool_use_id")))
                        .isEqualTo(blocks(messages.get(at - 1), "tool_use")
                                .map(block -> block.path("id"))
                                .toList());
            }
            assertThat(messages.stream().flatMap(message -> blocks(message, "tool_use")))
                    .allMatch(block -> block.path("input").isObject());
            assertThat(messages.stream().flatMap(message -> blocks(message, "text")))
                    .noneMatch(block -> block.path("text").asText().isBlank());
            assertThat(withRole(request, "system")).isEmpty();
            assertThat(request.path("tools"))
                    .isNotEmpty()
                    .allMatch(tool -> tool.at("/input_schema/type").asText().equals("object"));
            return messages.stream()
                    .flatMap(message -> blocks(message, "tool_result"))
                    .map(block -> block.path("content").asText())
                    .toList();
        }

        private Stream<JsonNode> blocks(JsonNode message, String type) {
            return message.path("content")
                    .valueStream()
                    .filter(block -> block.path("type").asText().equals(type));
        }
    },

    OLLAMA("/api/chat") {
        @Override
        ObjectNode answer(String text, List<Call> calls) {
            ObjectNode answer = parse("""
                    {"model": "model-1", "created_at": "2026-01-01T00:00:00Z", "done": true, "done_reason": "stop", "prompt_eval_count": 9, "eval_count": 9}""");
            ObjectNode message =
                    answer.putObject("message").put("role", "assistant").put("content", text);
            calls.forEach(call -> message.withArray("tool_calls")
                    .addObject()
                    .putObject("function")
                    .put("name", call.name())
                    .set("arguments", call.asObject()));
            return answer;
        }

        @Override
        List<String> resultsIn(JsonNode request) {
            List<JsonNode> calls = request.findValues("tool_calls").stream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
            assertThat(calls)
                    .hasSameSizeAs(withRole(request, "tool"))
                    .allMatch(call -> call.at("/function/arguments").isObject());
            assertThat(request.path("stream").asText()).isEqualTo("false");
            assertThat(request.path("tools"))
                    .isNotEmpty()
                    .allMatch(tool ->
                            tool.at("/function/parameters/type").asText().equals("object"));
            return withRole(request, "tool").stream()
                    .map(result -> result.path("content").asText())
                    .toList();
        }
    };

    final String path;

    /** Only OpenAI's format can carry arguments that are not JSON. */
    public record Call(String name, String arguments) {
        JsonNode asObject() {
            return arguments.endsWith("}")
                    ? parse(arguments)
                    : Json.MAPPER.createObjectNode().put("raw", arguments);
        }
    }

    Wire(String path) {
        this.path = path;
    }

    abstract ObjectNode answer(String text, List<Call> calls);

    /** The tools' results so far. It fails on a request that the provider would refuse. */
    abstract List<String> resultsIn(JsonNode request);

    private static List<JsonNode> withRole(JsonNode request, String role) {
        return request.path("messages")
                .valueStream()
                .filter(message -> message.path("role").asText().equals(role))
                .toList();
    }

    private static String newId(String prefix) {
        return prefix + UUID.randomUUID().toString().replace("-", "");
    }

    private static ObjectNode parse(String json) {
        return Json.read(json, ObjectNode.class);
    }
}
