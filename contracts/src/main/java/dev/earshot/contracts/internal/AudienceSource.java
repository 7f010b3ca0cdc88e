package dev.earshot.contracts.internal;

import java.time.Instant;

/** Whether a dataset can feed an audience run, from dataset-service. An unknown dataset is a 404. */
public record AudienceSource(boolean hasCompletedRun, Instant asOf) {
    public static String path(String datasetId) {
        return "/internal/v1/datasets/" + datasetId + "/audience-source";
    }
}
