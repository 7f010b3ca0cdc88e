package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import java.util.regex.Pattern;

/** Keeps a result to a size that every host takes. Whatever is cut says so. */
final class Fitting {
    /** In UTF-16 units, so it holds however a host counts characters. */
    static final int MAX_LENGTH = 59_900;

    private static final int ROOM_FOR_THE_CURSOR = 400;
    private static final int FIRST_TEXT_LIMIT = 32_768;
    private static final int LAST_TEXT_LIMIT = 16;

    /** A cut one would name something else. */
    private static final Pattern KEPT_WHOLE = Pattern.compile("(\\w+_)?id|cursor");

    private Fitting() {}

    static int rowsThatFit(JsonNode rows) {
        int length = ROOM_FOR_THE_CURSOR;
        for (int count = 0; count < rows.size(); count++) {
            length += rows.get(count).toString().length() + 1;
            if (length > MAX_LENGTH) {
                return count;
            }
        }
        return rows.size();
    }

    /** Halves the longest texts and lists until it fits. A list {@code x} that loses its end gets {@code x_left_out}. */
    static JsonNode fitted(JsonNode result) {
        JsonNode fitted = result;
        for (int limit = FIRST_TEXT_LIMIT;
                limit >= LAST_TEXT_LIMIT && fitted.toString().length() > MAX_LENGTH;
                limit /= 2) {
            fitted = cut(result, limit);
        }
        return fitted;
    }

    private static JsonNode cut(JsonNode node, int textLimit) {
        int listLimit = textLimit / 2;
        if (node.isTextual()) {
            return TextNode.valueOf(Text.shortened(node.asText(), textLimit));
        }
        if (node.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(node.valueStream()
                            .limit(listLimit)
                            .map(item -> cut(item, textLimit))
                            .toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode shorter = Json.MAPPER.createObjectNode();
        node.forEachEntry((name, value) -> {
            shorter.set(name, KEPT_WHOLE.matcher(name).matches() ? value : cut(value, textLimit));
            if (value.isArray() && value.size() > listLimit) {
                shorter.put(name + "_left_out", value.size() - listLimit);
            }
        });
        return shorter;
    }
}
