package dev.earshot.contracts.run;

import org.jspecify.annotations.Nullable;

/**
 * Find the themes of a dataset.
 *
 * @param postCount how many posts it held when the run was accepted
 */
public record PatternPlan(
        String patternId, @Nullable String name, @Nullable String researchQuestion, long postCount) implements RunPlan {

    /** Two themes of two posts each. */
    public static final int MIN_POSTS = 4;

    /** A larger dataset is sampled. */
    public static final int MAX_POSTS = 5000;

    @Override
    public RunKind kind() {
        return RunKind.PATTERN_DETECTION;
    }

    @Override
    public @Nullable Long maxResults() {
        return null;
    }

    @Override
    public long plannedWork() {
        return Math.min(postCount, MAX_POSTS);
    }
}
