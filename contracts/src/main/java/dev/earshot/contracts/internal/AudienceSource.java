package dev.earshot.contracts.internal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a dataset's latest completed run ended, or null when it has none. An unknown dataset is a 404. */
public record AudienceSource(@Nullable Instant lastCompletedAt) {
    public static String path(String datasetId) {
        return "/internal/v1/datasets/" + datasetId + "/audience-source";
    }
}
