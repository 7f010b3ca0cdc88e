package dev.earshot.contracts.run;

import java.time.Instant;

/** A step that a run has completed. */
public record Step(String name, Instant completedAt) {
    public static final String SCRAPING = "scraping";
    public static final String ANALYSIS = "analysis";
    public static final String FETCH_POSTS = "fetch_posts";
    public static final String COLLECT_PROFILES = "collect_profiles";
    public static final String ANALYZE_PROFILES = "analyze_profiles";
}
