package dev.earshot.worker.source.instagram;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.Urls;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps a post as Instagram's own site receives it, which is what Zeeschuimer saves. Its shape changed in 2022. */
public final class InstagramSiteRecords {
    private static final int VIDEO = 2;

    private InstagramSiteRecords() {}

    public static List<Item> read(JsonNode record, Instant observedAt) {
        if (record.path("product_type").asText().equals("ad") || record.hasNonNull("ad_id")) {
            return List.of(new Item.Unusable("the record is an advertisement"));
        }
        JsonNode user = record.path(record.path("user").has("username") ? "user" : "owner");
        // Where likes are hidden, the count is that of the few faces shown in its place.
        boolean hidesLikes = record.path("like_and_view_counts_disabled").asBoolean();
        var counts = new Counts(
                Fields.count(Fields.first(record, "/play_count", "/view_count", "/video_view_count")),
                hidesLikes ? null : Fields.count(Fields.first(record, "/like_count", "/edge_media_preview_like/count")),
                Fields.count(Fields.first(record, "/comment_count", "/edge_media_to_comment/count")),
                Fields.count(record.path("media_repost_count")),
                observedAt);
        Stream<JsonNode> parts = record.path("carousel_media").isEmpty()
                ? Stream.of(record)
                : Fields.each(record.path("carousel_media"));
        Optional<Post> post = Optional.ofNullable(Fields.key(Fields.first(record, "/code", "/shortcode")))
                .map(code -> new Post(
                        Source.INSTAGRAM,
                        code,
                        Authors.of(
                                Source.INSTAGRAM,
                                Fields.key(user.path("username")),
                                user.path("full_name"),
                                user.path("profile_pic_url")),
                        null,
                        Fields.textOrEmpty(
                                Fields.first(record, "/caption/text", "/edge_media_to_caption/edges/0/node/text")),
                        urlOf(code),
                        null,
                        parts.flatMap(InstagramSiteRecords::media).toList(),
                        counts,
                        Fields.time(Fields.first(record, "/taken_at", "/taken_at_timestamp"))));
        return Item.of(post, "a post needs a code");
    }

    static String urlOf(String code) {
        return "https://www.instagram.com/p/" + Urls.encode(code) + "/";
    }

    /** Only the largest of a dozen sizes is kept, since their addresses are long and soon expire. */
    private static Stream<Media> media(JsonNode part) {
        boolean isVideo = part.path("media_type").asInt() == VIDEO
                || part.path("is_video").asBoolean();
        Stream<Media.Version> sizes = Stream.concat(
                MediaFields.version(part.at("/image_versions2/candidates/0")),
                MediaFields.version(part.path("display_url"), part.path("dimensions")));
        return MediaFields.media(
                isVideo ? Media.Type.VIDEO : Media.Type.IMAGE, sizes, Fields.text(part.path("accessibility_caption")));
    }
}
