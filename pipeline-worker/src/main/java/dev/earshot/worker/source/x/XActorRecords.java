package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps the rows of Apify's actors for X. */
public final class XActorRecords {
    private XActorRecords() {}

    public static boolean recognises(JsonNode row) {
        return row.has("retweetCount") && row.has("likeCount");
    }

    /** A repost stands for the post that it repeats, where the row has that. */
    public static List<Item> read(JsonNode row, Instant observedAt) {
        return Item.of(
                post(row.path("retweet").has("id") ? row.path("retweet") : row, observedAt),
                "a post needs an id and a text");
    }

    /** A reply, as a comment on the post that began its conversation. */
    public static Optional<Comment> comment(JsonNode row, Instant observedAt) {
        return Optional.ofNullable(Fields.key(Fields.first(row, "/conversationId", "/inReplyToId")))
                .flatMap(first -> post(row, observedAt)
                        .filter(reply -> !reply.id().equals(first))
                        .map(reply -> Tweets.asComment(reply, first, row.path("inReplyToId"))));
    }

    public static PersonFields person(JsonNode user) {
        return new PersonFields()
                .named(Fields.text(user.path("name")), user.path("profilePicture"))
                .describedAs(
                        Fields.text(user.path("description")),
                        Fields.text(user.at("/entities/url/urls/0/expanded_url")))
                .verified(Fields.flag(user.path("isVerified")))
                .counting(
                        Fields.count(user.path("followers")),
                        Fields.count(user.path("following")),
                        Fields.count(user.path("statusesCount")))
                .joined(user.path("createdAt"))
                .with("location", Fields.text(user.path("location")));
    }

    private static Optional<Post> post(JsonNode row, Instant observedAt) {
        JsonNode user = row.path("author");
        JsonNode longest = Stream.of(row.path("text"), row.path("fullText"))
                .max(Comparator.comparingInt(text -> Fields.textOrEmpty(text).length()))
                .orElseThrow();
        return Tweets.post(
                row.path("id"),
                Authors.of(Source.X, Fields.key(user.path("userName")), user.path("name"), user.path("profilePicture")),
                Tweets.text(longest, row.at("/entities/urls")),
                row.path("lang"),
                Tweets.media(row.path("extendedEntities")),
                new Counts(
                        Fields.count(row.path("viewCount")),
                        Fields.count(row.path("likeCount")),
                        Fields.count(row.path("replyCount")),
                        Fields.sum(row.path("retweetCount"), row.path("quoteCount")),
                        observedAt),
                row.path("createdAt"));
    }
}
