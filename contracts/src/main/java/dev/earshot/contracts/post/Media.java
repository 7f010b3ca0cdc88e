package dev.earshot.contracts.post;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.earshot.contracts.WireEnum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture or a video, in each size that the platform offers. For most videos those are stills.
 *
 * @param speech where what is said in it can be had; clients are not shown this
 */
public record Media(
        Type type,
        List<Version> versionList,
        @Nullable String description,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Speech speech) {

    /**
     * Either address may be missing.
     *
     * @param captionsUrl of WebVTT or SubRip
     * @param recordingUrl of a file with the sound
     */
    public record Speech(
            @Nullable String captionsUrl, @Nullable String recordingUrl) {}

    public Media(Type type, List<Version> versionList, @Nullable String description) {
        this(type, versionList, description, null);
    }

    public Media withSpeech(@Nullable String captionsUrl, @Nullable String recordingUrl) {
        return captionsUrl == null && recordingUrl == null
                ? this
                : new Media(type, versionList, description, new Speech(captionsUrl, recordingUrl));
    }

    public enum Type implements WireEnum {
        IMAGE,
        VIDEO
    }

    public record Version(
            String url, @Nullable Integer width, @Nullable Integer height) {}
}
