package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.datasets.search.Keywords;
import dev.earshot.kit.sql.Sql;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post as the columns of {@code mention}. A batch travels to PostgreSQL as one JSON array of these. */
record PostRow(
        Source source,
        String postId,
        Author author,
        @Nullable String title,
        String text,
        @Nullable String url,
        @Nullable String language,
        List<Media> media,
        @Nullable Instant createdAt,
        @Nullable Long views,
        @Nullable Long likes,
        @Nullable Long comments,
        @Nullable Long shares,
        long reach,
        double engagementRate,
        Instant observedAt,
        String words) {

    /** A table of the posts, named {@code seen}. */
    static Sql table(Collection<Post> posts) {
        return Sql.of(
                "jsonb_populate_recordset(NULL::mention, ?) seen",
                Sql.json(posts.stream().map(PostRow::of).toList()));
    }

    private static PostRow of(Post post) {
        Counts counts = post.counts();
        return new PostRow(
                post.source(),
                post.id(),
                post.author(),
                post.title(),
                post.text(),
                post.url(),
                post.language(),
                post.media(),
                post.createdAt(),
                counts.views(),
                counts.likes(),
                counts.comments(),
                counts.shares(),
                counts.viewsOrEstimate(),
                counts.engagementRate(),
                counts.observedAt(),
                Keywords.searchableWords(post));
    }
}
