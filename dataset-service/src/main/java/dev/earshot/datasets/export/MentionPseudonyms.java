package dev.earshot.datasets.export;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.datasets.mention.Mention;
import dev.earshot.kit.export.Pseudonyms;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the handles out of a mention, and with them the names and pictures that would give its people away. */
record MentionPseudonyms(Pseudonyms pseudonyms) {
    /** Where the line under an author's name is a community or a page, and not about the person. */
    private static final Set<Source> WITH_PLACES =
            Set.of(Source.REDDIT, Source.LEMMY, Source.HACKERNEWS, Source.SAMPLE);

    Mention hide(Mention mention) {
        return new Mention(
                mention.key(),
                hide(mention.post()),
                hide(mention.perception()),
                mention.analyses().stream().map(this::hide).toList(),
                mention.datasets(),
                mention.collectedAt(),
                mention.commentsWanted(),
                mention.comments().stream().map(this::hide).toList());
    }

    /** Mastodon's and Bluesky's ids name their authors too. */
    private Post hide(Post post) {
        String owner = post.author().username();
        return new Post(
                post.source(),
                pseudonyms.in(post.id()),
                hide(post.source(), post.author()),
                pseudonyms.inOrNull(post.title()),
                pseudonyms.in(post.text()),
                post.url() == null ? null : pseudonyms.ownedBy(owner, post.url()),
                post.language(),
                post.media().stream().map(media -> hide(owner, media)).toList(),
                post.counts(),
                post.createdAt());
    }

    private Perception hide(Perception perception) {
        return new Perception(
                pseudonyms.inOrNull(perception.transcript()),
                perception.pictures().stream()
                        .map(picture -> new Perception.Picture(picture.media(), pseudonyms.in(picture.description())))
                        .toList());
    }

    private Comment hide(Comment comment) {
        return new Comment(
                comment.post(),
                pseudonyms.in(comment.id()),
                pseudonyms.inOrNull(comment.parentId()),
                hide(comment.post().source(), comment.author()),
                pseudonyms.in(comment.text()),
                comment.likes(),
                comment.createdAt(),
                comment.observedAt());
    }

    private Author hide(Source source, Author author) {
        String name = author.username() != null ? author.username() : author.title();
        String title = name == null || name.equals("[deleted]") ? name : pseudonyms.of(name);
        boolean hasPlace = WITH_PLACES.contains(source)
                && !String.valueOf(author.headline()).startsWith("r/u_");
        return new Author(
                null,
                title,
                null,
                hasPlace ? pseudonyms.inOrNull(author.headline()) : null,
                hasPlace ? pseudonyms.inOrNull(author.headlineUrl()) : null,
                null);
    }

    private Media hide(@Nullable String owner, Media media) {
        return new Media(
                media.type(),
                media.versionList().stream()
                        .map(size ->
                                new Media.Version(pseudonyms.ownedBy(owner, size.url()), size.width(), size.height()))
                        .toList(),
                pseudonyms.inOrNull(media.description()));
    }

    /** Some quote the post. */
    private Analysis hide(Analysis analysis) {
        return new Analysis(
                analysis.action(),
                analysis.texts().stream().map(pseudonyms::in).toList(),
                analysis.scores(),
                analysis.engine(),
                analysis.version());
    }
}
