package dev.earshot.contracts.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an analysis concludes about a person, with the engine and version that concluded it. */
public record Portrait(
        @Nullable Integer authenticityScore,
        @Nullable String authenticityReason,
        @Nullable String aesthetic,
        @Nullable String communicationTone,
        @Nullable List<String> contentNiche,
        @Nullable List<String> interestClusters,
        @Nullable List<String> brandAffinities,
        @Nullable String occupation,
        @Nullable String industry,
        @Nullable Ocean ocean,
        @Nullable String summary,
        @Nullable Integer score,
        String engine,
        String version) {

    public record Ocean(
            double openness, double conscientiousness, double extraversion, double agreeableness, double neuroticism) {}
}
