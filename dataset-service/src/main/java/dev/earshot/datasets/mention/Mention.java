package dev.earshot.datasets.mention;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A post as an account has it.
 *
 * @param commentsWanted whether any run that collected it asked for comments
 * @param comments as many as the reader asked for, most liked first
 */
public record Mention(
        long key,
        Post post,
        Perception perception,
        List<Analysis> analyses,
        List<DatasetRef> datasets,
        Instant collectedAt,
        boolean commentsWanted,
        List<Comment> comments) {

    public record DatasetRef(String id, @Nullable String name) {}

    Optional<Analysis> analysis(AnalysisAction action) {
        return analyses.stream().filter(analysis -> analysis.action() == action).findFirst();
    }
}
