package dev.earshot.worker.source;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.kit.address.Target;
import org.jspecify.annotations.Nullable;

/**
 * What to collect from one source: the posts with some words, those at an address, or both.
 *
 * @param language an ISO 639 code
 */
public record Query(
        String accountId,
        Source source,
        @Nullable String words,
        @Nullable Target target,
        @Nullable DateRange dateRange,
        @Nullable String language) {

    /** The limits that Earshot enforces, whether or not the platform did. A post of unclear language passes. */
    public boolean admits(Post post) {
        boolean inTime = dateRange == null || dateRange.contains(post.createdAt());
        return inTime && (language == null || post.language() == null || language.equals(post.language()));
    }
}
