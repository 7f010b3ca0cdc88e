package dev.earshot.worker.source.youtube;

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
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps what yt-dlp writes about a video, with the comments of {@code --write-comments}. It also reads other sites. */
public final class YtDlpRecords {
    private static final Map<String, Source> EXTRACTORS = Map.of(
            "youtube",
            Source.YOUTUBE,
            "tiktok",
            Source.TIKTOK,
            "instagram",
            Source.INSTAGRAM,
            "twitter",
            Source.X,
            "reddit",
            Source.REDDIT);

    private YtDlpRecords() {}

    public static boolean recognises(JsonNode record) {
        return record.has("id") && (record.has("extractor_key") || record.has("ie_key"));
    }

    public static List<Item> read(JsonNode record, Instant observedAt) {
        if (record.path("_type").asText().equals("playlist")) {
            List<Item> entries = Fields.each(record.path("entries"))
                    .flatMap(entry -> read(entry, observedAt).stream())
                    .toList();
            return entries.isEmpty()
                    ? List.of(new Item.Unusable("the record is a playlist, whose videos are not in it"))
                    : entries;
        }
        return Item.of(
                post(record, observedAt),
                "a video needs an id and a title",
                post -> Fields.each(record.path("comments"))
                        .flatMap(comment -> comment(comment, post.ref(), observedAt).stream()));
    }

    private static Optional<Post> post(JsonNode video, Instant observedAt) {
        Source source = EXTRACTORS.getOrDefault(
                Fields.first(video, "/extractor_key", "/ie_key").asText().toLowerCase(Locale.ROOT), Source.OTHER);
        String url = Fields.webAddress(Fields.text(Fields.first(video, "/webpage_url", "/url")));
        String title = Fields.text(video.path("title"));
        Stream<Media.Version> picture = MediaFields.unsized(video.path("thumbnail"));
        return idOf(video, source, url)
                .filter(id -> title != null)
                .map(id -> new Post(
                        source,
                        id,
                        Authors.of(
                                source,
                                usernameOf(video, source),
                                Fields.first(video, "/channel", "/uploader"),
                                MissingNode.getInstance()),
                        title,
                        Fields.textOrEmpty(video.path("description")),
                        source == Source.YOUTUBE ? YouTubeRecords.watchUrl(id) : url,
                        Fields.language(video.path("language")),
                        MediaFields.media(Media.Type.VIDEO, picture, null)
                                .map(media -> media.withSpeech(captionsOf(video), null))
                                .toList(),
                        new Counts(
                                Fields.count(video.path("view_count")),
                                Fields.count(video.path("like_count")),
                                Fields.count(video.path("comment_count")),
                                Fields.count(video.path("repost_count")),
                                observedAt),
                        createdAt(video)));
    }

    /** Elsewhere than on YouTube, yt-dlp's id may be that of the file and not of the post. */
    private static Optional<String> idOf(JsonNode video, Source source, @Nullable String url) {
        return Optional.ofNullable(url)
                .flatMap(address -> Targets.postId(source, address))
                .or(() -> Optional.ofNullable(Fields.key(video.path("id"))));
    }

    private static @Nullable String usernameOf(JsonNode video, Source source) {
        return Fields.key(
                switch (source) {
                    case YOUTUBE ->
                        video.path(video.path("uploader_id").asText().startsWith("@") ? "uploader_id" : "channel_id");
                    case INSTAGRAM -> video.path("channel");
                    case X -> video.path("uploader_id");
                    default -> video.path("uploader");
                });
    }

    private static @Nullable Instant createdAt(JsonNode video) {
        Instant exact = Fields.time(video.path("timestamp"));
        try {
            return exact != null
                    ? exact
                    : LocalDate.parse(video.path("upload_date").asText(), DateTimeFormatter.BASIC_ISO_DATE)
                            .atStartOfDay()
                            .toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static Optional<Comment> comment(JsonNode comment, PostRef video, Instant observedAt) {
        String text = Fields.text(comment.path("text"));
        String parent = Fields.key(comment.path("parent"));
        JsonNode name = comment.path("author");
        boolean isHandle = video.source() != Source.YOUTUBE || name.asText().startsWith("@");
        Author author = Authors.of(
                video.source(),
                Fields.key(isHandle ? name : comment.path("author_id")),
                isHandle ? MissingNode.getInstance() : name,
                comment.path("author_thumbnail"));
        return Optional.ofNullable(Fields.key(comment.path("id")))
                .flatMap(id -> Optional.ofNullable(text)
                        .map(said -> new Comment(
                                video,
                                id,
                                parent == null || parent.equals("root") ? video.id() : parent,
                                author,
                                said.strip(),
                                Fields.count(comment.path("like_count")),
                                Fields.time(comment.path("timestamp")),
                                observedAt)));
    }

    /** In the video's own language, and its author's before the automatic ones. */
    private static @Nullable String captionsOf(JsonNode video) {
        String language = Post.languageOfTag(video.path("language").asText("en"));
        return Stream.of("subtitles", "automatic_captions")
                .flatMap(kind -> Fields.each(video.path(kind).path(language)))
                .filter(track -> track.path("ext").asText().equals("vtt"))
                .flatMap(track -> Stream.ofNullable(MediaFields.address(track.path("url"))))
                .findFirst()
                .orElse(null);
    }
}
