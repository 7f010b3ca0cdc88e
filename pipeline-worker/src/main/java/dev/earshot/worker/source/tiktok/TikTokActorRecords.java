package dev.earshot.worker.source.tiktok;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps the rows of Apify's actors for TikTok. */
public final class TikTokActorRecords {
    private TikTokActorRecords() {}

    public static boolean recognises(JsonNode row) {
        return row.has("webVideoUrl") || (row.has("cid") && row.has("diggCount"));
    }

    public static List<Item> read(JsonNode row, Instant observedAt) {
        return row.has("cid")
                ? Item.ofComment(comment(row, observedAt), "a comment needs a cid, a text and its video's address")
                : Item.of(post(row, observedAt), "a video needs an id");
    }

    /** From the {@code authorMeta} of any of their videos. */
    public static PersonFields person(JsonNode author) {
        // People type their link without a scheme.
        String link = Fields.text(author.path("bioLink"));
        return new PersonFields()
                .named(Fields.text(author.path("nickName")), author.path("avatar"))
                .describedAs(
                        Fields.text(author.path("signature")),
                        link == null || link.contains(":") ? link : "https://" + link)
                .verified(Fields.flag(author.path("verified")))
                .counting(
                        Fields.count(author.path("fans")),
                        Fields.count(author.path("following")),
                        Fields.count(author.path("video")))
                .with("total_likes", Fields.count(author.path("heart")))
                .with("is_private", Fields.flag(author.path("privateAccount")));
    }

    /** An export of chosen columns has no id, and flattens {@code authorMeta.name} into one key. */
    private static Optional<Post> post(JsonNode row, Instant observedAt) {
        Author author = Authors.of(
                Source.TIKTOK,
                Fields.key(Fields.first(row, "/authorMeta/name", "/authorMeta.name")),
                row.at("/authorMeta/nickName"),
                Fields.first(row, "/authorMeta/avatar", "/authorMeta.avatar"));
        Stream<Media.Version> cover = MediaFields.version(row.at("/videoMeta/coverUrl"), row.path("videoMeta"));
        return Targets.postId(Source.TIKTOK, row.path("webVideoUrl").asText())
                .or(() -> Optional.ofNullable(Fields.key(row.path("id"))))
                .map(id -> new Post(
                        Source.TIKTOK,
                        id,
                        author,
                        null,
                        Fields.textOrEmpty(row.path("text")),
                        TikTokSiteRecords.urlOf(author, id),
                        Fields.language(row.path("textLanguage")),
                        MediaFields.media(
                                        row.path("isSlideshow").asBoolean() ? Media.Type.IMAGE : Media.Type.VIDEO,
                                        cover,
                                        null)
                                .map(video -> video.withSpeech(
                                        TikTokSiteRecords.captionsAmong(
                                                row.at("/videoMeta/subtitleLinks"), "source", "downloadLink"),
                                        MediaFields.address(row.at("/videoMeta/downloadAddr"))))
                                .toList(),
                        TikTokSiteRecords.counts(row, observedAt),
                        Fields.time(Fields.first(row, "/createTimeISO", "/createTime"))));
    }

    private static Optional<Comment> comment(JsonNode row, Instant observedAt) {
        String id = Fields.key(row.path("cid"));
        String text = Fields.text(row.path("text"));
        if (id == null || text == null) {
            return Optional.empty();
        }
        return Targets.postId(
                        Source.TIKTOK,
                        Fields.first(row, "/videoWebUrl", "/submittedVideoUrl").asText())
                .map(video -> new Comment(
                        new PostRef(Source.TIKTOK, video),
                        id,
                        Objects.requireNonNullElse(Fields.key(row.path("repliesToId")), video),
                        Authors.of(
                                Source.TIKTOK,
                                Fields.key(row.path("uniqueId")),
                                MissingNode.getInstance(),
                                row.path("avatarThumbnail")),
                        text.strip(),
                        Fields.count(row.path("diggCount")),
                        Fields.time(Fields.first(row, "/createTimeISO", "/createTime")),
                        observedAt));
    }
}
