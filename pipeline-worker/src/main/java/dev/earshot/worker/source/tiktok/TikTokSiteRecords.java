package dev.earshot.worker.source.tiktok;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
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
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps a video as TikTok's own site receives it, which is what Zeeschuimer saves. */
public final class TikTokSiteRecords {
    private TikTokSiteRecords() {}

    public static List<Item> read(JsonNode record, Instant observedAt) {
        if (record.path("isAd").asBoolean()) {
            return List.of(new Item.Unusable("the record is an advertisement"));
        }
        // A page's first videos name their author by the handle alone.
        Author author = Authors.of(
                Source.TIKTOK,
                Fields.key(Fields.first(record, "/author/uniqueId", "/author")),
                Fields.first(record, "/author/nickname", "/nickname"),
                record.at("/author/avatarThumb"));
        Stream<Media.Version> cover = MediaFields.version(record.at("/video/cover"), record.path("video"));
        Optional<Post> post = Optional.ofNullable(Fields.key(record.path("id")))
                .filter(id -> record.has("desc"))
                .map(id -> new Post(
                        Source.TIKTOK,
                        id,
                        author,
                        null,
                        Fields.textOrEmpty(record.path("desc")),
                        urlOf(author, id),
                        Fields.language(record.path("textLanguage")),
                        MediaFields.media(record.has("imagePost") ? Media.Type.IMAGE : Media.Type.VIDEO, cover, null)
                                .map(video -> video.withSpeech(
                                        captionsAmong(record.at("/video/subtitleInfos"), "Source", "Url"), null))
                                .toList(),
                        counts(Fields.first(record, "/statsV2", "/stats"), observedAt),
                        Fields.time(record.path("createTime"))));
        return Item.of(post, "a video needs an id and a desc");
    }

    /** The address of what was said, and of a machine's translation only where there is nothing else. */
    static @Nullable String captionsAmong(JsonNode tracks, String sourceField, String addressField) {
        return Fields.each(tracks)
                .sorted(Comparator.comparing(
                        track -> track.path(sourceField).asText().equals("MT")))
                .flatMap(track -> Stream.ofNullable(MediaFields.address(track.path(addressField))))
                .findFirst()
                .orElse(null);
    }

    static Counts counts(JsonNode stats, Instant observedAt) {
        return new Counts(
                Fields.count(stats.path("playCount")),
                Fields.count(stats.path("diggCount")),
                Fields.count(stats.path("commentCount")),
                Fields.count(stats.path("shareCount")),
                observedAt);
    }

    /** TikTok finds a video by its id, whatever name stands before it. */
    static String urlOf(Author author, String id) {
        return "https://www.tiktok.com/@" + Urls.encode(Objects.requireNonNullElse(author.username(), "")) + "/video/"
                + Urls.encode(id);
    }
}
