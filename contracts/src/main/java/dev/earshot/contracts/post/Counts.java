package dev.earshot.contracts.post;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A post's counts at one moment. A count that is hidden or absent is null.
 *
 * @param observedAt when the platform showed these counts, which for a dump may be years before its import
 */
public record Counts(
        @Nullable Long views,
        @Nullable Long likes,
        @Nullable Long comments,
        @Nullable Long shares,
        Instant observedAt) {

    private static final double VIEWS_OF_FIRST_INTERACTION = 50;
    private static final double REACH_EXPONENT = 0.9;
    private static final double RATE_PRECISION = 1e6;

    /**
     * The platform's views, or else 50 × interactions^0.9. The exponent makes the estimated engagement rate grow
     * with the interactions, so that a post with one like does not outrank a popular one.
     */
    public long viewsOrEstimate() {
        return views != null
                ? views
                : Math.round(VIEWS_OF_FIRST_INTERACTION * Math.pow(interactions(), REACH_EXPONENT));
    }

    /** Likes, comments and shares over views: from 0 to 1, in six decimals. */
    public double engagementRate() {
        long reach = viewsOrEstimate();
        return reach <= 0 ? 0 : Math.round(Math.min(1, interactions() / reach) * RATE_PRECISION) / RATE_PRECISION;
    }

    private double interactions() {
        return positive(likes) + positive(comments) + positive(shares);
    }

    private static double positive(@Nullable Long count) {
        return count == null ? 0 : (double) Math.max(0, count);
    }
}
