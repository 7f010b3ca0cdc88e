package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Hands a prompt to the assistant. */
@Singleton
class AskTool implements Toolset {
    private final Route ask;

    AskTool(Routes routes) {
        this.ask = routes.named("ask");
    }

    @Override
    public List<Tool> tools() {
        return List.of(new Tool(
                "buzzabout__ask",
                "Ask the research assistant",
                Tool.Effect.COLLECTS,
                """
                Asks Earshot's research assistant, which answers in Markdown with figures, themes and checked quotes, \
                cited as [label](post:SOURCE:ID). Name a dataset by its id or name, as in "In ds_..., what do people \
                dislike about the lounges?". Pass chat_id back for a follow-up. references lists what it made or used. \
                Where Earshot has an LLM, a turn costs 15 credits, may collect posts for more, and can take minutes. It \
                needs a user who signed in through OAuth: with an API key it is forbidden, so use the other tools.""",
                ask.schema().renaming("message", "prompt").requiring("prompt"),
                this::ask));
    }

    private Uni<JsonNode> ask(Caller caller, ObjectNode arguments) {
        caller.requireUser();
        int maxLength =
                ask.operation().body().at("/properties/message/maxLength").intValue();
        String prompt = Input.arguments(arguments).get("prompt").words(maxLength);
        return ask.data(caller, arguments.deepCopy().retain("chat_id").put("message", prompt));
    }
}
