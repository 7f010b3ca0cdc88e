package dev.earshot.worker.source.instagram;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.PersonFields;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps the rows of Apify's actors for Instagram. A post's id is its short code, which every row has in its address. */
public final class InstagramActorRecords {
    private InstagramActorRecords() {}

    public static boolean recognises(JsonNode row) {
        return row.has("ownerUsername") || row.has("shortCode") || row.has("latestPosts");
    }

    /** A profile's row gives its latest posts. */
    public static List<Item> read(JsonNode row, Instant observedAt) {
        if (!row.path("latestPosts").isEmpty()) {
            return Fields.each(row.path("latestPosts"))
                    .flatMap(post -> read(post, observedAt).stream())
                    .toList();
        }
        if (row.has("text") && !row.has("caption")) {
            List<Item> comments =
                    codeIn(row.path("postUrl")).or(() -> Optional.ofNullable(Fields.key(row.path("postId")))).stream()
                            .flatMap(code -> thread(row, new PostRef(Source.INSTAGRAM, code), code, observedAt))
                            .<Item>map(Item.OfComment::new)
                            .toList();
            return comments.isEmpty()
                    ? List.of(new Item.Unusable("a comment needs an id, a text and its post's address"))
                    : comments;
        }
        return Item.of(
                post(row, observedAt),
                "a post needs a shortCode or its address",
                post -> Fields.each(row.path("latestComments"))
                        .flatMap(comment -> thread(comment, post.ref(), post.id(), observedAt)));
    }

    public static PersonFields person(JsonNode profile) {
        return new PersonFields()
                .named(
                        Fields.text(profile.path("fullName")),
                        Fields.first(profile, "/profilePicUrlHD", "/profilePicUrl"))
                .describedAs(Fields.text(profile.path("biography")), Fields.text(profile.path("externalUrl")))
                .verified(Fields.flag(profile.path("verified")))
                .counting(
                        Fields.count(profile.path("followersCount")),
                        Fields.count(profile.path("followsCount")),
                        Fields.count(profile.path("postsCount")))
                .with("business_category", Fields.text(profile.path("businessCategoryName")))
                .with("is_private", Fields.flag(profile.path("private")));
    }

    private static Optional<Post> post(JsonNode row, Instant observedAt) {
        Stream<JsonNode> parts =
                row.path("childPosts").isEmpty() ? Stream.of(row) : Fields.each(row.path("childPosts"));
        return Optional.ofNullable(Fields.key(row.path("shortCode")))
                .or(() -> codeIn(row.path("url")))
                .map(code -> new Post(
                        Source.INSTAGRAM,
                        code,
                        Authors.of(
                                Source.INSTAGRAM,
                                Fields.key(row.path("ownerUsername")),
                                row.path("ownerFullName"),
                                MissingNode.getInstance()),
                        null,
                        Fields.textOrEmpty(row.path("caption")),
                        InstagramSiteRecords.urlOf(code),
                        null,
                        parts.flatMap(InstagramActorRecords::media).toList(),
                        new Counts(
                                Fields.count(Fields.first(row, "/videoPlayCount", "/videoViewCount")),
                                Fields.count(row.path("likesCount")),
                                Fields.count(row.path("commentsCount")),
                                Fields.count(row.path("reshareCount")),
                                observedAt),
                        Fields.time(row.path("timestamp"))));
    }

    private static Stream<Media> media(JsonNode part) {
        return MediaFields.media(
                        part.path("type").asText().equals("Video") ? Media.Type.VIDEO : Media.Type.IMAGE,
                        MediaFields.version(
                                part.path("displayUrl"), part.path("dimensionsWidth"), part.path("dimensionsHeight")),
                        Fields.text(part.path("alt")))
                .map(media -> media.withSpeech(null, MediaFields.address(part.path("videoUrl"))));
    }

    private static Stream<Comment> thread(JsonNode comment, PostRef post, String parentId, Instant observedAt) {
        String id = Fields.key(comment.path("id"));
        String text = Fields.text(comment.path("text"));
        if (id == null || text == null) {
            return Stream.empty();
        }
        Author author = Authors.of(
                Source.INSTAGRAM,
                Fields.key(Fields.first(comment, "/ownerUsername", "/owner/username")),
                MissingNode.getInstance(),
                comment.path("ownerProfilePicUrl"));
        return Stream.concat(
                Stream.of(new Comment(
                        post,
                        id,
                        parentId,
                        author,
                        text.strip(),
                        Fields.count(comment.path("likesCount")),
                        Fields.time(comment.path("timestamp")),
                        observedAt)),
                Fields.each(comment.path("replies")).flatMap(reply -> thread(reply, post, id, observedAt)));
    }

    private static Optional<String> codeIn(JsonNode address) {
        return Targets.postId(Source.INSTAGRAM, address.asText());
    }
}
