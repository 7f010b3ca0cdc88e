package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An actor run that Apify has been, or is about to be, asked for.
 *
 * @param allowance the most that it may cost, in US dollars
 * @param requestedAt null while Apify has certainly not started it
 * @param actorRunId null until Apify's answer is known
 */
record Launch(
        long id,
        List<String> subjects,
        String actor,
        JsonNode input,
        int maxItems,
        BigDecimal allowance,
        Instant orderedAt,
        @Nullable Instant requestedAt,
        @Nullable String actorRunId) {}
