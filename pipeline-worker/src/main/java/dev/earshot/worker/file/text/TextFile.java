package dev.earshot.worker.file.text;

import dev.earshot.worker.file.stream.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file's text in UTF-8, whatever it was saved in. */
public final class TextFile implements Bytes {
    private static final int START_BYTES = 1 << 16;

    private final Bytes bytes;
    private final Charset encoding;
    private final Consumer<String> warnings;
    private final String start;

    private TextFile(Bytes bytes, Charset encoding, Consumer<String> warnings) throws IOException {
        this.bytes = bytes;
        this.encoding = encoding;
        this.warnings = warnings;
        this.start = new String(start(START_BYTES), StandardCharsets.UTF_8);
    }

    /**
     * What the file marks comes first, then what the user said, then a guess.
     *
     * @param warnings hears of every guess, perhaps more than once
     * @throws UnreadableFile when the file is not text
     */
    public static TextFile of(Bytes bytes, @Nullable Charset given, Consumer<String> warnings) throws IOException {
        byte[] start = bytes.start(Signatures.BYTES_NEEDED);
        Optional<Charset> marked = Signatures.unicodeOf(start);
        if (marked.isPresent()) {
            return new TextFile(bytes, marked.get(), warnings);
        }
        // The zeros of UTF-16 and UTF-32 would pass for those of a binary file.
        if (given == null || !given.name().matches("UTF-(16|32).*")) {
            Signatures.requireText(start);
        }
        if (given != null) {
            return new TextFile(bytes, given, warnings);
        }
        Charset guess = Encodings.guess(bytes);
        if (!guess.equals(StandardCharsets.UTF_8)) {
            warnings.accept("it is not UTF-8, and was read as " + guess.name()
                    + ", which is a guess; if its letters look wrong, import it again with the encoding parameter");
        }
        return new TextFile(bytes, guess, warnings);
    }

    /** Enough of the text to tell its layout. */
    public String beginning() {
        return start;
    }

    @Override
    public InputStream open() throws IOException {
        return new Transcoder(bytes.open(), encoding, warnings);
    }
}
