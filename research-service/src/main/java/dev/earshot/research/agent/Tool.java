package dev.earshot.research.agent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.kit.api.Input;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Something that the model may call. Its work gives what the model is shown, or throws the refusal that it is shown. */
record Tool(Dialogue.Tool description, Function<Input, Object> work) {
    static Tool of(String name, String description, List<Dialogue.Parameter> parameters, Function<Input, Object> work) {
        return new Tool(new Dialogue.Tool(name, description, parameters), work);
    }

    static Dialogue.Parameter required(String name, String description) {
        return new Dialogue.Parameter(name, Dialogue.Type.STRING, description, true, List.of());
    }

    static Dialogue.Parameter optional(String name, String description, String... choices) {
        return new Dialogue.Parameter(name, Dialogue.Type.STRING, description, false, List.of(choices));
    }

    static Dialogue.Parameter number(String name, String description) {
        return new Dialogue.Parameter(name, Dialogue.Type.INTEGER, description, false, List.of());
    }

    static String[] namesOf(WireEnum[] constants) {
        return Arrays.stream(constants).map(WireEnum::wireName).toArray(String[]::new);
    }

    String name() {
        return description.name();
    }

    /** Models write an empty text for an argument that they mean to leave out. */
    Object call(String arguments) {
        JsonNode given = Input.body(arguments.getBytes(StandardCharsets.UTF_8)).json();
        if (given instanceof ObjectNode fields) {
            fields.removeIf(value -> value.isTextual() && value.asText().isEmpty());
        }
        return work.apply(Input.arguments(given)
                .requireOnly(description.parameters().stream()
                        .map(Dialogue.Parameter::name)
                        .toList()));
    }
}
