package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;

/** Calls the MCP server as curl would, and holds every tool's result to the shape that all of them share. */
record Mcp(Api api) {
    static final String INITIALIZE =
            json("{jsonrpc: '2.0', id: 1, method: 'initialize', params: {protocolVersion: '2025-06-18', capabilities: {}, clientInfo: {name: 'Tests', version: '1'}}}")
                    .toString();

    Response send(String body) {
        return api.request().body(body.getBytes(StandardCharsets.UTF_8)).post("/mcp/");
    }

    JsonNode rpc(String method, JsonNode params) {
        Response answer = send(json("{jsonrpc: '2.0', id: 'call', method: '%s'}", method)
                .set("params", params)
                .toString());
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        return Json.read(new String(answer.asByteArray(), StandardCharsets.UTF_8), JsonNode.class);
    }

    JsonNode result(String tool, Object arguments) {
        return call(tool, arguments, false);
    }

    /** Gives the error's message. */
    String refused(String tool, Object arguments, int status, String code) {
        JsonNode error = call(tool, arguments, true).path("error");
        assertThat(error.<ObjectNode>deepCopy().<JsonNode>without("message"))
                .isEqualTo(json("{code: '%s', status: %d}", code, status));
        return error.path("message").asText();
    }

    private JsonNode call(String tool, Object arguments, boolean isError) {
        JsonNode result = rpc(
                        "tools/call",
                        json("{name: '%s'}", tool)
                                .set(
                                        "arguments",
                                        arguments instanceof String relaxed ? json(relaxed) : (JsonNode) arguments))
                .path("result");
        String text = result.at("/content/0/text").asText();
        assertThat(result.get("isError").booleanValue()).as(text).isEqualTo(isError);
        assertThat(text).hasSizeLessThan(60_000);
        assertThat(Json.read(text, JsonNode.class)).isEqualTo(result.path("structuredContent"));
        return result.path("structuredContent");
    }
}
