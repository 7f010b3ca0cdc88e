package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.call.Parameters;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps the posts in one answer of X's API, whose authors and media stand apart from them in {@code includes}. */
final class XRecords {
    /** X sends only a post's id and text unless the rest is asked for. */
    static final Parameters POST_FIELDS = Parameters.of(
                    "tweet.fields",
                    "author_id,created_at,lang,public_metrics,conversation_id,referenced_tweets,entities,attachments,note_tweet")
            .and("expansions", "author_id,attachments.media_keys")
            .and("user.fields", "name,username,profile_image_url")
            .and("media.fields", "type,url,preview_image_url,width,height,alt_text,variants");

    static final Parameters USER_FIELDS = Parameters.of(
            "user.fields",
            "name,description,entities,url,location,created_at,profile_image_url,public_metrics,verified,protected");

    private final Map<String, JsonNode> users;
    private final Map<String, JsonNode> media;
    private final Instant observedAt;

    XRecords(JsonNode answer, Instant observedAt) {
        this.users = index(answer.at("/includes/users"), "id");
        this.media = index(answer.at("/includes/media"), "media_key");
        this.observedAt = observedAt;
    }

    Optional<Post> post(JsonNode tweet) {
        JsonNode user = users.getOrDefault(tweet.path("author_id").asText(), MissingNode.getInstance());
        JsonNode whole = tweet.at("/note_tweet/text").isTextual() ? tweet.path("note_tweet") : tweet;
        JsonNode metrics = tweet.path("public_metrics");
        // Posts from before X counted views report none.
        Long views = Fields.count(metrics.path("impression_count"));
        return Tweets.post(
                tweet.path("id"),
                Authors.of(
                        Source.X, Fields.key(user.path("username")), user.path("name"), user.path("profile_image_url")),
                Tweets.text(whole.path("text"), whole.at("/entities/urls")),
                tweet.path("lang"),
                Fields.each(tweet.at("/attachments/media_keys"))
                        .flatMap(this::media)
                        .toList(),
                new Counts(
                        views == null || views == 0 ? null : views,
                        Fields.count(metrics.path("like_count")),
                        Fields.count(metrics.path("reply_count")),
                        Fields.sum(metrics.path("retweet_count"), metrics.path("quote_count")),
                        observedAt),
                tweet.path("created_at"));
    }

    Optional<Comment> comment(JsonNode tweet, String postId) {
        return post(tweet).map(reply -> Tweets.asComment(reply, postId, referenced(tweet, "replied_to")));
    }

    static String conversationOf(JsonNode tweet) {
        return Fields.textOrEmpty(tweet.path("conversation_id"));
    }

    /** A repost has no words of its own, and carries its original's counts. */
    static boolean isOwn(JsonNode tweet) {
        return referenced(tweet, "retweeted").isMissingNode();
    }

    static Person person(JsonNode user, List<Post> posts) {
        JsonNode metrics = user.path("public_metrics");
        return new PersonFields()
                .named(Fields.text(user.path("name")), user.path("profile_image_url"))
                .describedAs(
                        Tweets.text(user.path("description"), user.at("/entities/description/urls")),
                        Fields.text(Fields.first(user, "/entities/url/urls/0/expanded_url", "/url")))
                .verified(Fields.flag(user.path("verified")))
                .counting(
                        Fields.count(metrics.path("followers_count")),
                        Fields.count(metrics.path("following_count")),
                        Fields.count(metrics.path("tweet_count")))
                .joined(user.path("created_at"))
                .with("location", Fields.text(user.path("location")))
                .with("is_private", Fields.flag(user.path("protected")))
                .who(posts, List.of());
    }

    private Stream<Media> media(JsonNode key) {
        return Stream.ofNullable(media.get(key.asText()))
                .flatMap(each -> MediaFields.media(
                                Tweets.typeOf(each),
                                MediaFields.version(Fields.first(each, "/url", "/preview_image_url"), each),
                                Fields.text(each.path("alt_text")))
                        .map(found -> found.withSpeech(null, smallestRecording(each))));
    }

    /** An animated GIF has variants too, but no sound. */
    private static @Nullable String smallestRecording(JsonNode media) {
        return Fields.each(media.path("variants"))
                .filter(variant -> media.path("type").asText().equals("video")
                        && variant.path("content_type").asText().equals("video/mp4"))
                .min(Comparator.comparingLong(
                        variant -> variant.path("bit_rate").asLong()))
                .map(variant -> MediaFields.address(variant.path("url")))
                .orElse(null);
    }

    private static JsonNode referenced(JsonNode tweet, String type) {
        return Fields.each(tweet.path("referenced_tweets"))
                .filter(reference -> reference.path("type").asText().equals(type))
                .map(reference -> reference.path("id"))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private static Map<String, JsonNode> index(JsonNode records, String key) {
        return Fields.each(records)
                .collect(Collectors.toMap(
                        record -> record.path(key).asText(), record -> record, (first, again) -> first));
    }
}
