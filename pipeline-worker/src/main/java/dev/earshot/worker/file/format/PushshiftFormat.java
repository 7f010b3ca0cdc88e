package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.reddit.RedditRecords;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The records of Pushshift and Arctic Shift: Reddit's own, with the times at which they were retrieved. */
final class PushshiftFormat extends JsonRecordFormat {
    private static final List<String> RETRIEVAL_TIMES =
            List.of("/retrieved_on", "/retrieved_utc", "/updated_utc", "/_meta/retrieved_2nd_on");

    /** A title alone could be any table's, and must not be taken for a Reddit post. */
    private static final List<String> SIGNS_OF_A_POST = List.of("subreddit", "selftext", "created_utc");

    /** A table that was made from Reddit's posts has its text in one of these, which Reddit's mapping would lose. */
    private static final List<String> SIGNS_OF_A_TABLE = List.of("text", "body", "content", "message");

    /** Reddit's mapping would lose these too, where they stand in for its own fields. */
    private static final List<String> OTHER_NAMES =
            List.of("date", "created_at", "timestamp", "likes", "user", "username");

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.PUSHSHIFT;
    }

    @Override
    boolean recognises(JsonNode record) {
        if (!record.has("created_utc") && OTHER_NAMES.stream().anyMatch(record::hasNonNull)) {
            return false;
        }
        if (record.hasNonNull("link_id")) {
            return record.has("body")
                    && (record.path("link_id").asText().startsWith("t3_")
                            || SIGNS_OF_A_POST.stream().anyMatch(record::has));
        }
        return record.has("id")
                && (record.has("selftext") || (record.has("title") && record.has("subreddit")))
                && SIGNS_OF_A_TABLE.stream().noneMatch(record::hasNonNull);
    }

    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {
        Instant retrievedAt = RETRIEVAL_TIMES.stream()
                .flatMap(pointer -> Stream.ofNullable(Fields.time(record.at(pointer))))
                .max(Comparator.naturalOrder())
                .orElse(null);
        return List.of(itemOf(record, Retrieval.timeOf(retrievedAt, uploadedAt)));
    }

    static Item itemOf(JsonNode record, Instant observedAt) {
        if (record.hasNonNull("link_id")) {
            return RedditRecords.comment(record, observedAt)
                    .<Item>map(Item.OfComment::new)
                    .orElseGet(() -> new Item.Unusable("a comment needs an id, a link_id and a body"));
        }
        if (SIGNS_OF_A_POST.stream().anyMatch(record::has)) {
            return RedditRecords.post(record, observedAt)
                    .<Item>map(Item.OfPost::new)
                    .orElseGet(() ->
                            new Item.Unusable("a post needs an id and a title or selftext, and a comment a link_id"));
        }
        return new Item.Unusable("the record is not a Reddit post or comment");
    }
}
