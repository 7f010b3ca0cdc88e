package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Media;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.PlainText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a post's own video or pictures. The preview of a linked page is not the post's media. */
final class RedditMedia {
    private static final Pattern PICTURE =
            Pattern.compile("https?://[^?#]+\\.(jpe?g|png|gif|webp)(\\?.*)?", Pattern.CASE_INSENSITIVE);

    private RedditMedia() {}

    static List<Media> of(JsonNode post) {
        JsonNode video = post.path("media").path("reddit_video");
        if (video.isObject()) {
            return MediaFields.media(Media.Type.VIDEO, version(video, "fallback_url", "width", "height"), null)
                    .toList();
        }
        if (post.path("media_metadata").isObject()) {
            return gallery(post).toList();
        }
        boolean isPicture = post.path("post_hint").asText().equals("image")
                || PICTURE.matcher(post.path("url").asText()).matches();
        return isPicture ? picture(post).toList() : List.of();
    }

    private static Stream<Media> picture(JsonNode post) {
        JsonNode preview = post.path("preview").path("images").path(0);
        Stream<JsonNode> sizes = preview.isObject()
                ? Stream.concat(
                        Stream.of(preview.path("source")),
                        preview.path("resolutions").valueStream())
                : Stream.of(post);
        return MediaFields.media(
                Media.Type.IMAGE, sizes.flatMap(size -> version(size, "url", "width", "height")), null);
    }

    /** A gallery lists its pictures in order, with captions; pictures within a text have only their metadata. */
    private static Stream<Media> gallery(JsonNode post) {
        JsonNode pictures = post.path("media_metadata");
        JsonNode items = post.path("gallery_data").path("items");
        if (!items.isArray()) {
            return pictures.valueStream().flatMap(picture -> galleryPicture(picture, null));
        }
        return items.valueStream()
                .flatMap(item -> galleryPicture(
                        pictures.path(item.path("media_id").asText()), Fields.text(item.path("caption"))));
    }

    private static Stream<Media> galleryPicture(JsonNode picture, @Nullable String caption) {
        Stream<JsonNode> sizes =
                Stream.concat(Stream.of(picture.path("s")), picture.path("p").valueStream());
        return MediaFields.media(
                Media.Type.IMAGE,
                sizes.flatMap(size -> version(size, "u", "x", "y")),
                caption == null ? null : PlainText.ofEscaped(caption));
    }

    private static Stream<Media.Version> version(JsonNode size, String url, String width, String height) {
        return Stream.ofNullable(Fields.webAddress(Fields.text(size.path(url))))
                .map(address -> new Media.Version(
                        PlainText.ofEscaped(address),
                        Fields.pixels(size.path(width)),
                        Fields.pixels(size.path(height))));
    }
}
