package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.MediaFields;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The CSV that 4CAT exports. Its platforms share a few columns, and none of those names the platform. */
final class FourCatFormat extends TableFormat {
    private static final List<String> SHARED_COLUMNS = List.of("id", "thread_id", "author", "body", "timestamp");

    /** A column that only this platform's exports have. */
    private static final List<Map.Entry<String, Source>> TELLTALES = List.of(
            Map.entry("tiktok_url", Source.TIKTOK),
            Map.entry("retweet_count", Source.X),
            Map.entry("likes_hidden", Source.INSTAGRAM),
            Map.entry("subreddit", Source.REDDIT));

    /** Those that only the address of a post gives away. */
    private static final List<Source> BY_ADDRESS = List.of(Source.INSTAGRAM, Source.LINKEDIN, Source.X);

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.FOURCAT;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) throws IOException {
        PostColumns columns = PostColumns.among(document.table(plan.table()).columns(), plan.table());
        return SHARED_COLUMNS.stream().allMatch(columns::has);
    }

    @Override
    Item read(RowValues row) {
        Source source = platformOf(row);
        if (source == Source.REDDIT) {
            return PushshiftFormat.itemOf(asRedditRecord(row), row.observedAt());
        }
        Post post = row.post(source, author(source, row), media(row));
        if (post.fullText().isBlank() && post.url() == null) {
            return new Item.Unusable("the row has neither a text nor an address");
        }
        if (row.named("likes_hidden").equals("yes")) {
            Counts counts = post.counts();
            post = post.withCounts(
                    new Counts(counts.views(), null, counts.comments(), counts.shares(), counts.observedAt()));
        }
        boolean isNamedByAddress = source == Source.INSTAGRAM || source == Source.LINKEDIN;
        return new Item.OfPost(
                isNamedByAddress ? post.withId(row.idInAddress(source).orElse(post.id())) : post);
    }

    private static Source platformOf(RowValues row) {
        return TELLTALES.stream()
                .filter(telltale -> row.hasColumn(telltale.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> BY_ADDRESS.stream()
                        .filter(source -> row.idInAddress(source).isPresent())
                        .findFirst())
                .orElseGet(row::source);
    }

    /** LinkedIn's authors are the paths of their pages. */
    private static Author author(Source source, RowValues row) {
        String name = row.username();
        return Authors.of(
                source,
                name != null && source == Source.LINKEDIN ? name.replaceAll("^in/|/$", "") : name,
                TextNode.valueOf(row.named("author_fullname", "author_full", "author_name")),
                TextNode.valueOf(row.named("author_avatar_url", "author_avatar")));
    }

    private static List<Media> media(RowValues row) {
        return Pattern.compile(",(?=https?://)")
                .splitAsStream(row.named("images", "image_urls", "image_url", "thumbnail_url"))
                .flatMap(url -> MediaFields.media(Media.Type.IMAGE, MediaFields.unsized(TextNode.valueOf(url)), null))
                .toList();
    }

    /** Posts and comments are rows alike. A post is its own thread. */
    private static JsonNode asRedditRecord(RowValues row) {
        Instant createdAt = row.time(Field.CREATED_AT);
        ObjectNode record = JsonNodeFactory.instance
                .objectNode()
                .put("id", row.named("id"))
                .put("author", row.username())
                .put("subreddit", row.named("subreddit"))
                .put("score", row.count(Field.LIKES))
                .put("created_utc", createdAt == null ? null : createdAt.getEpochSecond());
        return row.named("id").equals(row.named("thread_id"))
                ? record.put("title", row.named("subject")).put("selftext", row.named("body"))
                : record.put("link_id", row.named("thread_id"))
                        .put("parent_id", row.named("parent"))
                        .put("body", row.named("body"));
    }
}
