package dev.earshot.datasets.mention;

import dev.earshot.contracts.Text;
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

    /** With its title, text, transcript and comments each cut to that length, and marked where they were. */
    Mention shortened(int maxLength) {
        String transcript = perception.transcript();
        List<Comment> shortComments = comments.stream()
                .map(each -> new Comment(
                        each.post(),
                        each.id(),
                        each.parentId(),
                        each.author(),
                        Text.shortened(each.text(), maxLength),
                        each.likes(),
                        each.createdAt(),
                        each.observedAt()))
                .toList();
        return new Mention(
                key,
                post.shortened(maxLength),
                new Perception(
                        transcript == null ? null : Text.shortened(transcript, maxLength), perception.pictures()),
                analyses,
                datasets,
                collectedAt,
                commentsWanted,
                shortComments);
    }

    Optional<Analysis> analysis(AnalysisAction action) {
        return analyses.stream().filter(analysis -> analysis.action() == action).findFirst();
    }
}
