package dev.earshot.datasets.store;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.datasets.search.Keywords;
import dev.earshot.kit.sql.Sql;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Posts as the columns of {@code mention}. A batch travels as an array for each column, which PostgreSQL need not parse. */
final class PostRows {
    private final Collection<Post> posts;

    private PostRows(Collection<Post> posts) {
        this.posts = posts;
    }

    /** A table of the posts, named {@code seen}. */
    static Sql table(Collection<Post> posts) {
        return new PostRows(posts).asTable();
    }

    private Sql asTable() {
        return Sql.of(
                """
                unnest(?, ?, ?::jsonb[], ?, ?, ?, ?, ?::jsonb[], ?, ?, ?, ?, ?, ?, ?::numeric[], ?, ?)
                    seen (source, post_id, author, title, text, url, language, media, created_at,
                          views, likes, comments, shares, reach, engagement_rate, observed_at, words)""",
                texts(post -> post.source().wireName()),
                texts(Post::id),
                texts(post -> Json.write(post.author())),
                texts(Post::title),
                texts(Post::text),
                texts(Post::url),
                texts(Post::language),
                texts(post -> Json.write(post.media())),
                times(Post::createdAt),
                counts(Counts::views),
                counts(Counts::likes),
                counts(Counts::comments),
                counts(Counts::shares),
                counts(Counts::viewsOrEstimate),
                texts(post -> String.valueOf(post.counts().engagementRate())),
                times(post -> post.counts().observedAt()),
                texts(Keywords::searchableWords));
    }

    private Sql texts(Function<Post, @Nullable String> column) {
        return array("text", post -> Optional.ofNullable(column.apply(post)).map(Text::storable), String[]::new);
    }

    private Sql counts(Function<Counts, @Nullable Long> column) {
        return array("bigint", post -> Optional.ofNullable(column.apply(post.counts())), Long[]::new);
    }

    private Sql times(Function<Post, @Nullable Instant> column) {
        return array(
                "timestamptz",
                post -> Optional.ofNullable(column.apply(post)).map(time -> time.atOffset(ZoneOffset.UTC)),
                OffsetDateTime[]::new);
    }

    private <T> Sql array(String type, Function<Post, Optional<T>> column, IntFunction<T[]> newArray) {
        return Sql.of("?::" + type + "[]", (Object)
                posts.stream().map(post -> column.apply(post).orElse(null)).toArray(newArray));
    }
}
