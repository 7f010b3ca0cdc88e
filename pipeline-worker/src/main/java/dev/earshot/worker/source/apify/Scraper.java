package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows one source's actors: what to ask them, and how to read their rows. */
interface Scraper {
    /** How many of a person's latest posts go into their profile. */
    int RECENT_POSTS = 10;

    Source source();

    /** For a query that is not the address of one post. */
    Order listing(Query query, int count, Instant now) throws Refusal;

    /** The address by which the actors know the post at a query's target. */
    String addressOf(Query query, String postId);

    Order posts(List<String> addresses);

    Order comments(List<String> postUrls, int each);

    /** Actor runs whose rows, together, describe people and hold their latest posts. */
    List<Function<List<String>, Order>> profiles(Instant now);

    boolean recognises(JsonNode row);

    List<Item> read(JsonNode row, Instant observedAt);

    /** The comments in a row that {@link #comments} asked for. */
    default List<Comment> readComments(JsonNode row, Instant observedAt) {
        return Item.comments(read(row, observedAt));
    }

    /** Empty when the row does not describe this person. */
    Optional<PersonFields> readPerson(JsonNode row, String username);

    default Optional<String> caveat(Query query) {
        return Optional.empty();
    }

    default boolean searchesByCountry(Query query) {
        return false;
    }

    static @Nullable LocalDate firstDay(Query query) {
        return query.dateRange() == null ? null : query.dateRange().from();
    }

    static @Nullable LocalDate dayAfter(Query query) {
        return query.end() == null ? null : LocalDate.ofInstant(query.end(), ZoneOffset.UTC);
    }

    /** For a search that can at best be kept to "the last month" and the like. */
    static Optional<String> looseDates(Query query) {
        return query.dateRange() == null || query.isForOnePost()
                ? Optional.empty()
                : Optional.of(
                        "The %s actor cannot be asked for exact dates: posts outside date_range are paid for and dropped, and some within it may be missing."
                                .formatted(query.source().wireName()));
    }
}
