package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PersonFields;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Maps the rows of Apify's actor for Reddit, by giving their fields the names that Reddit has for them. */
public final class RedditActorRecords {
    private static final Map<String, String> REDDITS_NAMES = Map.of(
            "id", "id",
            "title", "title",
            "username", "author",
            "upVotes", "score",
            "numberOfComments", "num_comments",
            "createdAt", "created_utc",
            "parentId", "parent_id",
            "link", "url");

    private RedditActorRecords() {}

    public static boolean recognises(JsonNode row) {
        return row.has("dataType") && (row.has("communityName") || row.has("parsedId") || row.has("upVotes"));
    }

    public static List<Item> read(JsonNode row, Instant observedAt) {
        ObjectNode record = Json.MAPPER.createObjectNode();
        REDDITS_NAMES.forEach((theirs, reddits) -> record.set(reddits, row.get(theirs)));
        record.put("subreddit", row.path("communityName").asText("").replaceFirst("^/?r/", ""));
        record.put("permalink", row.path("url").asText().replaceFirst("^https://(\\w+\\.)?reddit\\.com", ""));
        return switch (row.path("dataType").asText()) {
            case "post" ->
                Item.of(
                        RedditRecords.post(record.set("selftext", row.get("body")), observedAt),
                        "a post needs an id and a title");
            case "comment" -> {
                String postId = Targets.postId(Source.REDDIT, row.path("url").asText())
                        .orElse(row.path("postId").asText());
                yield Item.ofComment(
                        RedditRecords.comment(record.put("link_id", postId).set("body", row.get("body")), observedAt),
                        "a comment needs an id, a postId and a body");
            }
            default -> List.of(new Item.Unusable("the record is neither a post nor a comment"));
        };
    }

    public static PersonFields person(JsonNode user) {
        return new PersonFields()
                .named(null, user.path("userIcon"))
                .describedAs(Fields.text(user.path("description")), null)
                .joined(user.path("createdAt"))
                .with("link_karma", Fields.number(user.path("postKarma")))
                .with("comment_karma", Fields.number(user.path("commentKarma")));
    }
}
