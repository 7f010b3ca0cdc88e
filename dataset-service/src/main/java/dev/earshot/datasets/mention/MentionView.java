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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<MediaView> media,
        @JsonUnwrapped CountsView counts,
        @JsonUnwrapped AnalysesView analyses,
        @Nullable Long createdAt,
        long datasetRunAt,
        List<Mention.DatasetRef> datasets,
        List<Mention.DatasetRef> collections,
        @Nullable List<CommentView> comments,
        @Nullable String transcript) {

    /** The description is the author's, followed by what was seen in the picture. */
    public record MediaView(
            Media.Type type,
            List<Media.Version> versionList,
            @Nullable String description) {

        static MediaView of(Media media, Stream<String> seen) {
            String description =
                    Stream.concat(Stream.ofNullable(media.description()), seen).collect(Collectors.joining("\n"));
            return new MediaView(media.type(), media.versionList(), description.isEmpty() ? null : description);
        }

        static List<MediaView> allOf(Mention mention) {
            List<Media> media = mention.post().media();
            return IntStream.range(0, media.size())
                    .mapToObj(index -> of(media.get(index), mention.perception().seenIn(index)))
                    .toList();
        }
    }

    public record AuthorView(
            @Nullable MediaView avatar,
            @Nullable String title,
            @Nullable String titleUrl,
            @Nullable String headline,
            @Nullable String headlineUrl) {

        static AuthorView of(Author author) {
            return new AuthorView(
                    author.avatar() == null ? null : MediaView.of(author.avatar(), Stream.empty()),
                    author.title(),
                    author.titleUrl(),
                    author.headline(),
                    author.headlineUrl());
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
                MediaView.allOf(mention),
                CountsView.of(post.counts()),
                AnalysesView.of(mention),
                seconds(post.createdAt()),
                mention.collectedAt().getEpochSecond(),
                mention.datasets(),
                List.of(),
                showComments ? mention.comments().stream().map(CommentView::of).toList() : null,
                mention.perception().transcript());
    }

    private static @Nullable Long seconds(@Nullable Instant time) {
        return time == null ? null : time.getEpochSecond();
    }
}
