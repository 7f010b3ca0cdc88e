package dev.earshot.worker.file.text;

import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a file that marks none, from its passages that are not ASCII, however late they come. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** A passage ends with its line, or at the first space past this length. Neither can be half of a character. */
    private static final int PASSAGE_BYTES = 200;

    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    private final ByteArrayOutputStream passage = new ByteArrayOutputStream();
    private boolean passageIsAscii = true;

    private Encodings() {}

    static Charset guess(Bytes file) throws IOException {
        byte[] sample = new Encodings().sampleOf(file);
        return isMostlyUtf8(sample) ? StandardCharsets.UTF_8 : CodePages.likeliest(sample);
    }

    /** Text in a code page seldom forms UTF-8 by chance, while UTF-8 that was edited may hold a stray byte. */
    private static boolean isMostlyUtf8(byte[] sample) {
        long decoded = new String(sample, StandardCharsets.UTF_8)
                .codePoints()
                .filter(letter -> letter > Byte.MAX_VALUE)
                .count();
        CharsetDecoder dropping = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.IGNORE);
        CharBuffer sound = CharBuffer.allocate(sample.length);
        dropping.decode(ByteBuffer.wrap(sample), sound, true);
        return 2
                        * sound.flip()
                                .codePoints()
                                .filter(letter -> letter > Byte.MAX_VALUE)
                                .count()
                >= decoded;
    }

    private byte[] sampleOf(Bytes file) throws IOException {
        byte[] block = new byte[SAMPLE_BYTES];
        try (InputStream bytes = file.open()) {
            for (int count = bytes.read(block); count >= 0 && sample.size() < SAMPLE_BYTES; count = bytes.read(block)) {
                add(block, count);
            }
        } catch (UnreadableFile damage) {
            // The reading will meet it too, after the records that come before it.
        }
        endPassage();
        return sample.toByteArray();
    }

    private void add(byte[] block, int count) {
        if (passageIsAscii && isAscii(block, count)) {
            passage.reset();
            return;
        }
        for (int i = 0; i < count; i++) {
            passage.write(block[i]);
            passageIsAscii &= block[i] >= 0;
            if (block[i] == '\n' || passage.size() > (block[i] == ' ' ? PASSAGE_BYTES : SAMPLE_BYTES)) {
                endPassage();
            }
        }
    }

    private void endPassage() {
        if (!passageIsAscii) {
            sample.writeBytes(passage.toByteArray());
        }
        passage.reset();
        passageIsAscii = true;
    }

    private static boolean isAscii(byte[] block, int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= block[i];
        }
        return bits >= 0;
    }
}
