package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;

/** The result of a tool that starts a run: its ids, and what to call next. */
final class StartedRun {
    private StartedRun() {}

    /** @param containerKey the field that names the run's dataset or audience dataset */
    static JsonNode of(JsonNode accepted, String readingTool, String containerKey) {
        String runId = accepted.path("id").asText();
        ObjectNode result = Json.MAPPER.createObjectNode().put("run_id", runId);
        result.setAll(accepted.<ObjectNode>deepCopy().<ObjectNode>without("id"));
        return result.put("status", accepted.at("/status/type").asText())
                .put(
                        "next_step",
                        "Call %s with %s=%s, run_id=%s and wait=45, until status.type is completed or failed."
                                .formatted(
                                        readingTool,
                                        containerKey,
                                        accepted.path(containerKey).asText(),
                                        runId));
    }
}
