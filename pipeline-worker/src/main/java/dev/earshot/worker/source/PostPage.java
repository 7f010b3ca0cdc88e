package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Post;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page of posts.
 *
 * @param next the cursor of the next page, when there is one
 * @param threadIds by post id, where a post's comments are not found by its own id
 * @param skipped records that stood where posts should be, and were none
 * @param shortfall what kept the page from being whole; {@code failed} ends its query, and {@code blocked} or {@code
 *     throttled} all of its source's
 */
public record PostPage(
        List<Post> posts,
        @Nullable String next,
        Map<String, String> threadIds,
        int skipped,
        @Nullable Refusal shortfall) {

    public PostPage(List<Post> posts, @Nullable String next) {
        this(posts, next, Map.of(), 0, null);
    }

    /** A page none of whose records can be read is a fault, and must not pass for an empty one. */
    public static PostPage of(List<Post> posts, int skipped, @Nullable String next) {
        Refusal unreadable =
                posts.isEmpty() && skipped > 0 ? Refusal.failed("No record of a page could be read as a post.") : null;
        return new PostPage(posts, next, Map.of(), skipped, unreadable);
    }

    public static PostPage read(
            List<JsonNode> records, Function<JsonNode, Optional<Post>> mapping, @Nullable String next) {
        return read(records, mapping, record -> "", next);
    }

    /** The thread id of a record is empty where its post's own id serves. */
    public static PostPage read(
            List<JsonNode> records,
            Function<JsonNode, Optional<Post>> mapping,
            Function<JsonNode, String> threadId,
            @Nullable String next) {
        List<Post> posts = new ArrayList<>();
        Map<String, String> threadIds = new HashMap<>();
        for (JsonNode record : records) {
            mapping.apply(record).ifPresent(post -> {
                posts.add(post);
                threadIds.put(post.id(), threadId.apply(record));
            });
        }
        threadIds.values().removeIf(String::isEmpty);
        int skipped = records.size() - posts.size();
        return new PostPage(
                posts, next, threadIds, skipped, of(posts, skipped, next).shortfall());
    }

    /** For a listing that runs from the newest: once it has passed the query's dates, no later page can match. */
    public PostPage newestFirst(Query query) {
        Instant start = query.start();
        Instant last = posts.isEmpty() ? null : posts.get(posts.size() - 1).createdAt();
        boolean isPast = start != null && last != null && last.isBefore(start);
        return isPast ? new PostPage(posts, null, threadIds, skipped, shortfall) : this;
    }

    public PostPage despite(@Nullable Refusal trouble) {
        return trouble == null ? this : new PostPage(posts, next, threadIds, skipped, trouble);
    }
}
