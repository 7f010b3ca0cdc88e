package dev.earshot.worker.source.hackernews;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.Urls;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps Algolia's records of Hacker News. A search hit and an item name the same things differently. */
final class HackerNewsRecords {
    private static final String SITE = "https://news.ycombinator.com";

    private HackerNewsRecords() {}

    /** A story, or a comment that a search found: most of what is said there is said in comments. */
    static Optional<Post> post(JsonNode record, @Nullable Long comments, Instant observedAt) {
        String id = idOf(record);
        String title = Fields.text(record.path("title"));
        String text = textOf(record);
        if (id == null || (title == null && text.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Post(
                Source.HACKERNEWS,
                id,
                author(record),
                title == null ? null : PlainText.ofEscaped(title),
                text,
                itemUrl(id),
                null,
                List.of(),
                new Counts(null, Fields.count(record.path("points")), comments, null, observedAt),
                Fields.time(record.path("created_at_i"))));
    }

    /** Empty for a deleted comment, which has no text. Hacker News shows no comment's points. */
    static Optional<Comment> comment(JsonNode record, String postId, Instant observedAt) {
        String id = idOf(record);
        String text = textOf(record);
        if (id == null || text.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Comment(
                new PostRef(Source.HACKERNEWS, postId),
                id,
                Fields.key(record.path("parent_id")),
                author(record),
                text,
                null,
                Fields.time(record.path("created_at_i")),
                observedAt));
    }

    /** Every reply beneath an item, level by level, so that a limit keeps the answers to the item itself. */
    static List<JsonNode> descendants(JsonNode item) {
        List<JsonNode> all = new ArrayList<>();
        item.path("children").forEach(all::add);
        for (int i = 0; i < all.size(); i++) {
            all.get(i).path("children").forEach(all::add);
        }
        return all;
    }

    /** The headline is the story that a comment stands under, or the page that a story links to. */
    private static Author author(JsonNode record) {
        String name = Fields.key(record.path("author"));
        String story = Fields.text(record.path("story_title"));
        String storyId = Fields.key(record.path("story_id"));
        String link = Fields.webAddress(Fields.text(record.path("url")));
        String headline = link == null ? null : link.replaceFirst("(?s)^https?://(?:www\\.)?([^/?#]*).*", "$1");
        if (story != null && storyId != null) {
            headline = "On: " + PlainText.ofEscaped(story);
            link = itemUrl(storyId);
        }
        return name == null
                ? new Author(null, "[deleted]", null, headline, link, null)
                : new Author(name, name, SITE + "/user?id=" + Urls.encode(name), headline, link, null);
    }

    private static @Nullable String idOf(JsonNode record) {
        return Fields.key(record.path(record.has("objectID") ? "objectID" : "id"));
    }

    private static String textOf(JsonNode record) {
        return Stream.of("text", "story_text", "comment_text")
                .flatMap(name -> Stream.ofNullable(Fields.text(record.path(name))))
                .findFirst()
                .map(PlainText::ofHtml)
                .orElse("");
    }

    private static String itemUrl(String id) {
        return SITE + "/item?id=" + Urls.encode(id);
    }
}
