package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** The rows that actors put among their results, in a run that Apify calls a success. */
enum Filler {
    /** The search found nothing. Some actors then invent a post, to cover their costs. */
    NO_RESULTS,
    /** The account's plan does not allow the actor. */
    DEMO,
    /** The actor could not read something that it was given. */
    ERROR;

    static Optional<Filler> of(JsonNode row) {
        if (row.path("noResults").asBoolean() || row.path("type").asText().equals("mock_tweet")) {
            return Optional.of(NO_RESULTS);
        }
        if (row.path("demo").asBoolean()) {
            return Optional.of(DEMO);
        }
        JsonNode error = row.path("error");
        return error.isObject() || (error.isTextual() && !error.asText().isBlank())
                ? Optional.of(ERROR)
                : Optional.empty();
    }
}
