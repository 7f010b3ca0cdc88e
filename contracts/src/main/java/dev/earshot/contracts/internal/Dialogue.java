package dev.earshot.contracts.internal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.earshot.contracts.WireEnum;
import java.time.Duration;
import java.util.List;

/**
 * Asks a worker for the LLM's next step: {@code POST PATH} gives a {@link Move}, or 502 with the reason. Only workers have
 * the LLM's key.
 *
 * @param patience after which no further try is made
 */
public record Dialogue(String instructions, List<Entry> entries, List<Tool> tools, Duration patience) {
    public static final String PATH = "/internal/v1/dialogues";

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Asked.class, name = "asked"),
        @JsonSubTypes.Type(value = Said.class, name = "said"),
        @JsonSubTypes.Type(value = Returned.class, name = "returned")
    })
    public sealed interface Entry {
        String text();
    }

    /** By the user, or by Earshot. */
    public record Asked(String text) implements Entry {}

    /** By the model. Without calls, the text is its answer. */
    public record Said(String text, List<Call> calls) implements Entry {}

    public record Returned(Call call, String text) implements Entry {}

    /** The arguments are as the model wrote them, which need not be JSON. */
    public record Call(String id, String name, String arguments) {}

    public record Tool(String name, String description, List<Parameter> parameters) {}

    /** Without choices, any value of the type will do. */
    public record Parameter(String name, Type type, String description, boolean required, List<String> choices) {}

    public enum Type implements WireEnum {
        STRING,
        INTEGER,
        STRINGS
    }

    public record Move(Said said, String engine) {}
}
