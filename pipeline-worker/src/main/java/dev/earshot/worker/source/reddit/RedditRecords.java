package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.Urls;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps Reddit's records, whether they come from its API or from a Pushshift or Arctic Shift file. */
public final class RedditRecords {
    static final String SITE = "https://www.reddit.com";

    private static final Set<String> GONE = Set.of("[deleted]", "[removed]");
    private static final Pattern ID = Pattern.compile("(?:t\\d_)?([\\w-]{1,64})");
    private static final int ID_RADIX = 36;

    private RedditRecords() {}

    /** Empty when the record has no id, or neither title, text nor media. */
    public static Optional<Post> post(JsonNode record, Instant observedAt) {
        String title = Fields.text(record.path("title"));
        String text = Objects.requireNonNullElse(Fields.text(record.path("selftext")), "");
        List<Media> media = RedditMedia.of(record);
        if (title == null && text.isEmpty() && media.isEmpty()) {
            return Optional.empty();
        }
        var counts = new Counts(
                Fields.count(record.path("view_count")),
                Fields.number(record.path("score")),
                Fields.count(record.path("num_comments")),
                Fields.count(record.path("num_crossposts")),
                observedAt);
        return ownId(record)
                .map(id -> new Post(
                        Source.REDDIT,
                        "t3_" + id,
                        author(record),
                        title == null ? null : PlainText.ofEscaped(title),
                        GONE.contains(text) ? "" : PlainText.ofEscaped(text),
                        permalink(record, id),
                        null,
                        media,
                        counts,
                        Fields.time(record.path("created_utc"))));
    }

    /** Empty when the record has no id, no post or no body. */
    public static Optional<Comment> comment(JsonNode record, Instant observedAt) {
        Optional<String> postId = linkedId(record.path("link_id"));
        if (postId.isEmpty() || !record.path("body").isTextual()) {
            return Optional.empty();
        }
        return ownId(record)
                .map(id -> new Comment(
                        new PostRef(Source.REDDIT, "t3_" + postId.get()),
                        "t1_" + id,
                        parentOf(record, postId.get()),
                        author(record),
                        PlainText.ofEscaped(record.path("body").asText()),
                        likesOfComment(record),
                        Fields.time(record.path("created_utc")),
                        observedAt));
    }

    static boolean isGone(Comment comment) {
        return GONE.contains(comment.text());
    }

    private static Author author(JsonNode record) {
        Author plain = Authors.of(Source.REDDIT, Fields.key(record.path("author")));
        String community = Fields.key(record.path("subreddit"));
        String headline = community == null ? null : "r/" + community;
        String headlineUrl = community == null ? null : SITE + "/r/" + Urls.encode(community) + "/";
        return new Author(plain.username(), plain.title(), plain.titleUrl(), headline, headlineUrl, null);
    }

    private static String permalink(JsonNode record, String id) {
        String path = Fields.text(record.path("permalink"));
        return SITE + (path != null && path.startsWith("/") ? path : "/comments/" + id + "/");
    }

    /** While a score is hidden, Reddit reports 1. */
    private static @Nullable Long likesOfComment(JsonNode record) {
        Long score = Fields.number(record.path("score"));
        return record.path("score_hidden").asBoolean() && Long.valueOf(1).equals(score) ? null : score;
    }

    /** Pushshift's last API wrote no parent for a top-level comment. */
    private static String parentOf(JsonNode record, String postId) {
        JsonNode field = record.path("parent_id");
        String parent = linkedId(field).orElse(postId);
        return (parent.equals(postId) && !field.asText().startsWith("t1_") ? "t3_" : "t1_") + parent;
    }

    private static Optional<String> ownId(JsonNode record) {
        return bareId(record.path("id")).or(() -> bareId(record.path("name")));
    }

    /** Pushshift's last API also wrote the ids that a record refers to as decimal numbers. */
    private static Optional<String> linkedId(JsonNode field) {
        return field.isIntegralNumber() ? bareId(field.bigIntegerValue().toString(ID_RADIX)) : bareId(field);
    }

    private static Optional<String> bareId(JsonNode field) {
        return Optional.ofNullable(Fields.key(field)).flatMap(RedditRecords::bareId);
    }

    private static Optional<String> bareId(String text) {
        Matcher id = ID.matcher(text);
        return id.matches() ? Optional.of(id.group(1)) : Optional.empty();
    }
}
