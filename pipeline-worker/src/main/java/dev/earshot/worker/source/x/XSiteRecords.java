package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Maps a post as X's own site receives it, which is what Zeeschuimer saves. */
public final class XSiteRecords {
    private XSiteRecords() {}

    /** A repost stands for the post that it repeats. */
    public static List<Item> read(JsonNode record, Instant observedAt) {
        JsonNode shown = unwrapped(record);
        if (shown.path("promoted").asBoolean() || shown.at("/legacy/scopes").has("followers")) {
            return List.of(new Item.Unusable("the record is an advertisement"));
        }
        JsonNode original = unwrapped(shown.at("/legacy/retweeted_status_result/result"));
        return Item.of(post(original.isObject() ? original : shown, observedAt), "a post needs an id and a text");
    }

    private static Optional<Post> post(JsonNode tweet, Instant observedAt) {
        JsonNode legacy = tweet.path("legacy");
        JsonNode user = Fields.first(tweet, "/core/user_results/result", "/user");
        JsonNode note = tweet.at("/note_tweet/note_tweet_results/result");
        Author author = Authors.of(
                Source.X,
                Fields.key(Fields.first(user, "/core/screen_name", "/legacy/screen_name", "/screen_name")),
                Fields.first(user, "/core/name", "/legacy/name", "/name"),
                Fields.first(user, "/avatar/image_url", "/legacy/profile_image_url_https"));
        return Tweets.post(
                Fields.first(tweet, "/rest_id", "/legacy/id_str"),
                author,
                note.has("text")
                        ? Tweets.text(note.path("text"), note.at("/entity_set/urls"))
                        : Tweets.text(legacy.path("full_text"), legacy.at("/entities/urls")),
                legacy.path("lang"),
                Tweets.media(legacy.path("extended_entities")),
                new Counts(
                        Fields.count(tweet.at("/views/count")),
                        Fields.count(legacy.path("favorite_count")),
                        Fields.count(legacy.path("reply_count")),
                        Fields.sum(legacy.path("retweet_count"), legacy.path("quote_count")),
                        observedAt),
                legacy.path("created_at"));
    }

    /** A post whose replies are limited comes inside another record. */
    private static JsonNode unwrapped(JsonNode record) {
        return record.path("tweet").isObject() ? record.path("tweet") : record;
    }
}
