package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Lets the operator replace an actor, rename its inputs and add to them, since actors change without notice. */
@Singleton
class ActorSettings {
    private static final Pattern ACTOR = Pattern.compile("[\\w.-]+([/~][\\w.-]+)?");

    private final Config config;

    ActorSettings(Config config) {
        this.config = config;
    }

    Order applyTo(Order order) throws Refusal {
        String actor = setting(order, "actor").orElse(order.actor()).strip();
        if (!ACTOR.matcher(actor).matches()) {
            throw invalid(order, "actor", "an actor's id, such as " + order.actor());
        }
        ObjectNode input = renamed(order);
        input.setAll(extraInput(order));
        return new Order(order.source(), order.task(), actor, input, order.maxItems());
    }

    /** An input without a new name is dropped. */
    private ObjectNode renamed(Order order) throws Refusal {
        ObjectNode input = order.input().deepCopy();
        for (String pair : setting(order, "input-names").stream()
                .flatMap(names -> Arrays.stream(names.split(",")))
                .toList()) {
            String[] names = pair.split("=", -1);
            if (names.length != 2) {
                throw invalid(order, "input-names", "a list such as oldName=newName,unwanted=");
            }
            JsonNode value = input.remove(names[0].strip());
            if (value != null && !names[1].isBlank()) {
                input.set(names[1].strip(), value);
            }
        }
        return input;
    }

    private ObjectNode extraInput(Order order) throws Refusal {
        try {
            if (Json.MAPPER.readTree(setting(order, "extra-input").orElse("{}")) instanceof ObjectNode extra) {
                return extra;
            }
        } catch (JsonProcessingException notJson) {
            // Its message would quote the setting, which may hold a cookie.
        }
        throw invalid(order, "extra-input", "a JSON object");
    }

    private Optional<String> setting(Order order, String name) {
        return config.getOptionalValue(propertyOf(order, name), String.class);
    }

    private static Refusal invalid(Order order, String name, String expected) {
        return Refusal.failed("%s must be %s."
                .formatted(propertyOf(order, name).toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), expected));
    }

    private static String propertyOf(Order order, String name) {
        return "earshot.apify.%s.%s.%s"
                .formatted(order.source().wireName(), order.task().wireName(), name);
    }
}
