package dev.earshot.contracts.run;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collect posts from platforms.
 *
 * @param count the run's total, shared among its sources
 * @param language a BCP 47 tag
 * @param providers the provider that the user chose for a source, where they chose one
 */
public record SearchPlan(
        SearchQuery searchQuery,
        int count,
        int numCommentsPerPost,
        @Nullable DateRange dateRange,
        String countryCode,
        @Nullable String language,
        boolean enableVisualRecognition,
        boolean enableTranscribing,
        List<AnalysisAction> contentAnalysisActions,
        Map<Source, String> providers)
        implements RunPlan {

    public static final String DEFAULT_COUNTRY = "US";

    @Override
    public RunKind kind() {
        return RunKind.SEARCH;
    }

    @Override
    public Long maxResults() {
        return (long) count;
    }
}
