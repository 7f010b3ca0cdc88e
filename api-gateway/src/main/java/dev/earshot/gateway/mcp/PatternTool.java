package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.Outage;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Starts a pattern detection, waits for it and reads its themes, in one call where that is quick enough. */
@Singleton
class PatternTool implements Toolset {
    private static final String NAME = "earshot__detect_patterns";

    /** The official SDKs give up on a call after a minute. */
    private static final int USUAL_WAIT = 45;

    private static final int POSTS_A_THEME = 10;

    private final Route start;
    private final Route detection;
    private final Route pattern;

    PatternTool(Routes routes) {
        this.start = routes.named("detectPatterns");
        this.detection = routes.named("getPatternDetection");
        this.pattern = routes.named("getPattern");
    }

    @Override
    public List<Tool> tools() {
        Schema arguments = start.schema()
                .with("dataset_id", """
                        {"description": "The dataset to find themes in. Required, unless run_id is given."}""")
                .with("run_id", """
                        {"type": "string", "description": "Goes on waiting for a detection that an earlier call started."}""")
                .with("wait", """
                        {"type": "integer", "minimum": 0, "maximum": 60, "default": %d, "description": "In seconds."}""".formatted(USUAL_WAIT))
                .requiring();
        return List.of(new Tool(NAME, "Find themes", Tool.Effect.CREATES, """
                Finds 2 to 15 themes in a dataset's English posts. It is free. A research_question such as "What do \
                people complain about?" narrows the posts first. Once status.type is completed, pattern has a summary \
                and items, each with its post_count and the post_refs of its ten most typical posts, which \
                buzzabout__list_mentions reads. Until then, next_step says how to go on waiting.""", arguments, this::detect));
    }

    private Uni<JsonNode> detect(Caller caller, ObjectNode arguments) {
        Input given = Input.arguments(arguments);
        int wait = given.get("wait").optional(seconds -> seconds.integer(0, 60)).orElse(USUAL_WAIT);
        if (given.get("run_id").isPresent()) {
            return outcome(caller, given.get("run_id").text(), wait);
        }
        // Once it has started, its id must reach the caller, who would otherwise start another.
        return start.data(caller, arguments)
                .chain(started -> outcome(caller, started.path("run_id").asText(), wait)
                        .onFailure(Outage::caused)
                        .recoverWithUni(() -> withPattern(caller, (ObjectNode) started)));
    }

    private Uni<JsonNode> outcome(Caller caller, String runId, int wait) {
        return detection
                .data(
                        caller,
                        Json.MAPPER.createObjectNode().put("run_id", runId).put("wait", wait))
                .chain(run -> withPattern(caller, (ObjectNode) run));
    }

    private Uni<JsonNode> withPattern(Caller caller, ObjectNode run) {
        boolean hasEnded =
                WireEnum.of(RunStatus.class, run.at("/status/type").asText()).hasEnded();
        run.put(
                "next_step",
                hasEnded
                        ? null
                        : "Call %s with run_id=%s."
                                .formatted(NAME, run.path("run_id").asText()));
        return run.hasNonNull("pattern_id")
                ? pattern.data(caller, run.deepCopy().retain("pattern_id"))
                        .map(found -> run.set("pattern", withTypicalPosts(found)))
                : Uni.createFrom().item(run.putNull("pattern"));
    }

    private static JsonNode withTypicalPosts(JsonNode pattern) {
        for (JsonNode item : pattern.path("items")) {
            List<JsonNode> typical =
                    item.path("post_refs").valueStream().limit(POSTS_A_THEME).toList();
            ((ObjectNode) item).putArray("post_refs").addAll(typical);
        }
        return pattern;
    }
}
