package dev.earshot.contracts.post;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was heard and seen in a post's media. */
public record Perception(@Nullable String transcript, List<Picture> pictures) {

    public static final Perception NONE = new Perception(null, List.of());

    /** What was seen in the item at this index of the post's media. */
    public record Picture(int media, String description) {}

    public Stream<String> seenIn(int media) {
        return pictures.stream().filter(picture -> picture.media() == media).map(Picture::description);
    }

    /** All of it, a line each, for analyses and searches to read after the post's own text. */
    public String text() {
        return Stream.concat(Stream.ofNullable(transcript), pictures.stream().map(Picture::description))
                .collect(Collectors.joining("\n"));
    }
}
