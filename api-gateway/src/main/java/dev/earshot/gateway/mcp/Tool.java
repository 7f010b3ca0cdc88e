package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;

/** A tool of the MCP server. It is called with known arguments only, and its result is fitted to a host afterwards. */
record Tool(String name, String title, Effect effect, String description, Schema arguments, Work work) {
    /** None updates or deletes. */
    enum Effect {
        READS,
        CREATES,
        /** From platforms, for credits. */
        COLLECTS
    }

    @FunctionalInterface
    interface Work {
        Uni<JsonNode> call(Caller caller, ObjectNode arguments);
    }
}
