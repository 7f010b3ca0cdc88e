package dev.earshot.datasets.mention;

import dev.earshot.contracts.post.Counts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mention's counts. One that is hidden or absent shows as 0 and is named in {@code unknown_counts}. */
public record CountsView(
        long numViews,
        boolean areViewsEstimated,
        long numLikes,
        long numComments,
        long numShares,
        List<String> unknownCounts,
        String engagementRate) {

    static CountsView of(Counts counts) {
        List<String> unknown = new ArrayList<>();
        return new CountsView(
                counts.viewsOrEstimate(),
                counts.views() == null,
                orZero(counts.likes(), "num_likes", unknown),
                orZero(counts.comments(), "num_comments", unknown),
                orZero(counts.shares(), "num_shares", unknown),
                unknown,
                BigDecimal.valueOf(counts.engagementRate())
                        .setScale(6, RoundingMode.HALF_UP)
                        .toPlainString());
    }

    private static long orZero(@Nullable Long count, String field, List<String> unknown) {
        if (count == null) {
            unknown.add(field);
            return 0;
        }
        return count;
    }
}
