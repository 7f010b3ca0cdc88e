package dev.earshot.worker.media;

import dev.earshot.contracts.WireEnum;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of media file that are passed on, told by their first bytes and never by what a server calls them. */
enum FileKind implements WireEnum {
    PNG("\u0089PNG.*"),
    JPEG("\u00ff\u00d8\u00ff.*"),
    GIF("GIF8.*"),
    WEBP("RIFF.{4}WEBP.*"),
    MP4(".{4}ftyp.*"),
    WEBM("\u001aE\u00df\u00a3.*"),
    MP3("(ID3|\u00ff[\u00e0-\u00ff]).*"),
    OGG("OggS.*"),
    WAV("RIFF.{4}WAVE.*");

    private final String opening;

    FileKind(String opening) {
        this.opening = opening;
    }

    static Optional<FileKind> of(byte[] file) {
        String start = new String(file, 0, Math.min(12, file.length), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> start.matches("(?s)" + kind.opening))
                .findFirst();
    }

    boolean isPicture() {
        return this == PNG || this == JPEG || this == GIF || this == WEBP;
    }
}
