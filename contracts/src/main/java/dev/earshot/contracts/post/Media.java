package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture or a video, in each size that the platform offers. */
public record Media(
        Type type, List<Version> versionList, @Nullable String description) {
    public enum Type implements WireEnum {
        IMAGE,
        VIDEO
    }

    public record Version(
            String url, @Nullable Integer width, @Nullable Integer height) {}
}
