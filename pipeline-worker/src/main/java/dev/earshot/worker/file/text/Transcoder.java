package dev.earshot.worker.file.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Turns text into sound UTF-8 without byte-order marks, which joined files have in their middle too. Halves of surrogate
 * pairs are dropped. Any other byte that does not belong is kept as well as it can be, and is warned about.
 */
final class Transcoder extends InputStream {
    private static final int BLOCK = 1 << 15;
    private static final Charset STRAY_BYTES = Charset.forName("windows-1252");

    private final InputStream source;
    private final CharsetDecoder decoder;
    private final Consumer<String> warnings;
    private final ByteBuffer undecoded = ByteBuffer.allocate(BLOCK);
    private final CharBuffer decoded = CharBuffer.allocate(2 * BLOCK);
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
    private boolean ended;
    private boolean warned;

    Transcoder(InputStream source, Charset encoding, Consumer<String> warnings) {
        this.source = source;
        this.decoder = encoding.newDecoder();
        this.warnings = warnings;
    }

    @Override
    public int read() throws IOException {
        return filled().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : filled().read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private ByteArrayInputStream filled() throws IOException {
        while (ready.available() == 0 && !ended) {
            int count = source.read(undecoded.array(), undecoded.position(), undecoded.remaining());
            ended = count < 0;
            undecoded.limit(undecoded.position() + Math.max(0, count)).position(0);
            ready = new ByteArrayInputStream(decode().replace("\ufeff", "").getBytes(StandardCharsets.UTF_8));
            undecoded.compact();
        }
        return ready;
    }

    private String decode() {
        decoded.clear();
        for (CoderResult result = decoder.decode(undecoded, decoded, ended);
                result.isError();
                result = decoder.decode(undecoded, decoded, ended)) {
            repair(result.length());
        }
        return decoded.flip().toString();
    }

    private void repair(int length) {
        Charset encoding = decoder.charset();
        if (encoding.name().startsWith("UTF-16")) {
            // The JDK counts the sound character after half a pair as part of the fault.
            undecoded.position(undecoded.position() + Math.min(length, Character.BYTES));
            return;
        }
        byte[] fault = new byte[length];
        undecoded.get(fault);
        boolean isUtf8 = encoding.equals(StandardCharsets.UTF_8);
        if (isUtf8 && length == 3 && fault[0] == (byte) 0xed) {
            return;
        }
        if (!warned) {
            warned = true;
            warnings.accept("some of its bytes are not " + encoding.name() + ", and were read as "
                    + (isUtf8 ? STRAY_BYTES.name() : "U+FFFD")
                    + "; if its letters look wrong, set the encoding parameter");
        }
        decoded.put(isUtf8 ? new String(fault, STRAY_BYTES) : "\ufffd");
    }
}
