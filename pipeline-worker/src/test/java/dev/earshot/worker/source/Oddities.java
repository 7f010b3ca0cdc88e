package dev.earshot.worker.source;

import static dev.earshot.worker.source.FakePlatform.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/** Gives each field of a record every wrong type in turn. */
public final class Oddities {
    private static final JsonNode VALUES = json(
            "[null, -1, 1.5e300, 99999999999999999999999, true, '', 'a\\u0000\\ud83d', [], [null, 1, []], {}, {a: {}}]");

    private Oddities() {}

    /** The record is changed in place for each check, and is as it was afterwards. */
    public static void forEach(JsonNode record, Runnable check) {
        if (record instanceof ObjectNode fields) {
            for (String name : fields.propertyStream().map(Map.Entry::getKey).toList()) {
                JsonNode original = fields.get(name);
                for (JsonNode odd : VALUES) {
                    fields.set(name, odd);
                    check.run();
                }
                fields.set(name, original);
                forEach(original, check);
            }
        } else if (record.isArray() && !record.isEmpty()) {
            forEach(record.get(0), check);
        }
    }
}
