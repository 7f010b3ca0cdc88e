package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.post.Media;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the pictures and videos in a platform's records. One without a web address is left out. */
public final class MediaFields {
    private MediaFields() {}

    public static Stream<Media> media(Media.Type type, Stream<Media.Version> versions, @Nullable String description) {
        List<Media.Version> found = versions.distinct().toList();
        return found.isEmpty() ? Stream.empty() : Stream.of(new Media(type, found, description));
    }

    /** From an object with {@code url}, {@code width} and {@code height}. */
    public static Stream<Media.Version> version(JsonNode size) {
        return version(size.path("url"), size);
    }

    /** The size is an object with {@code width} and {@code height}. */
    public static Stream<Media.Version> version(JsonNode url, JsonNode size) {
        return version(url, size.path("width"), size.path("height"));
    }

    public static Stream<Media.Version> version(JsonNode url, JsonNode width, JsonNode height) {
        return Stream.ofNullable(Fields.webAddress(Fields.text(url)))
                .map(address -> new Media.Version(address, Fields.pixels(width), Fields.pixels(height)));
    }

    /** A picture of unknown size. */
    public static Stream<Media.Version> unsized(JsonNode url) {
        return version(url, MissingNode.getInstance());
    }

    public static @Nullable String address(JsonNode url) {
        return Fields.webAddress(Fields.text(url));
    }

    public static @Nullable Media avatar(JsonNode url) {
        return media(Media.Type.IMAGE, unsized(url), null).findFirst().orElse(null);
    }
}
