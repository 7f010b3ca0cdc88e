package dev.earshot.datasets.mention;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mention on the wire. Times are Unix seconds, and rates are decimal strings. */
public record MentionView(
        Source source,
        String id,
        AuthorView author,
        @Nullable String title,
        String text,
        @Nullable String url,
        @Nullable String language,
        List<Media> media,
        @JsonUnwrapped CountsView counts,
        @JsonUnwrapped AnalysesView analyses,
        @Nullable Long createdAt,
        long datasetRunAt,
        List<Mention.DatasetRef> datasets,
        List<Mention.DatasetRef> collections,
        @Nullable List<CommentView> comments,
        @Nullable String transcript) {

    public record AuthorView(
            @Nullable Media avatar,
            @Nullable String title,
            @Nullable String titleUrl,
            @Nullable String headline,
            @Nullable String headlineUrl) {

        static AuthorView of(Author author) {
            return new AuthorView(
                    author.avatar(), author.title(), author.titleUrl(), author.headline(), author.headlineUrl());
        }
    }

    public record CommentView(
            String id,
            @Nullable String parentId,
            AuthorView author,
            String text,
            long numLikes,
            @Nullable Long createdAt) {
        static CommentView of(Comment comment) {
            return new CommentView(
                    comment.id(),
                    comment.parentId(),
                    AuthorView.of(comment.author()),
                    comment.text(),
                    Objects.requireNonNullElse(comment.likes(), 0L),
                    seconds(comment.createdAt()));
        }
    }

    public static MentionView of(Mention mention, boolean includeComments) {
        Post post = mention.post();
        boolean showComments = includeComments
                && (mention.commentsWanted() || !mention.comments().isEmpty());
        return new MentionView(
                post.source(),
                post.id(),
                AuthorView.of(post.author()),
                post.title(),
                post.text(),
                post.url(),
                post.language(),
                post.media(),
                CountsView.of(post.counts()),
                AnalysesView.of(mention),
                seconds(post.createdAt()),
                mention.collectedAt().getEpochSecond(),
                mention.datasets(),
                List.of(),
                showComments ? mention.comments().stream().map(CommentView::of).toList() : null,
                null);
    }

    private static @Nullable Long seconds(@Nullable Instant time) {
        return time == null ? null : time.getEpochSecond();
    }
}
