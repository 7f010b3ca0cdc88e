package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Source;
import org.jspecify.annotations.Nullable;

/**
 * What an actor is asked for, before the operator's settings have had their say.
 *
 * @param actor the default, as {@code owner/name}
 * @param input by the default actor's names
 * @param maxItems the most rows that are wanted
 */
record Order(Source source, Task task, String actor, ObjectNode input, int maxItems) {
    /** Each has its own settings, such as {@code EARSHOT_APIFY_TIKTOK_SEARCH_ACTOR}. */
    enum Task implements WireEnum {
        /** The posts with some words or a hashtag. */
        SEARCH,
        /** The posts of people, or of a community. */
        TIMELINE,
        /** The posts at some addresses. */
        POSTS,
        COMMENTS,
        PROFILES
    }

    Order(Source source, Task task, String actor, int maxItems) {
        this(source, task, actor, Json.MAPPER.createObjectNode(), maxItems);
    }

    /** A null value is left out. */
    Order with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Order(source, task, actor, input.deepCopy().set(name, Json.MAPPER.valueToTree(value)), maxItems);
    }
}
