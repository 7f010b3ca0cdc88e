package dev.earshot.contracts.run;

import dev.earshot.contracts.post.Source;
import java.time.Instant;
import java.util.Map;

/**
 * Profile the people in a dataset.
 *
 * @param asOf fixes the input: only the source's runs that had completed by then count, also after a restart
 * @param providers the provider that the user chose for a source; {@code archive} means to fetch nothing
 */
public record AudiencePlan(String sourceDatasetId, int totalProfileCount, Instant asOf, Map<Source, String> providers)
        implements RunPlan {

    @Override
    public RunKind kind() {
        return RunKind.AUDIENCE;
    }

    @Override
    public Long maxResults() {
        return (long) totalProfileCount;
    }
}
