package dev.earshot.worker.file.json;

import dev.earshot.worker.file.stream.Records;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Remembers the last bytes that it gave, so that a record can be measured before it is parsed. */
final class Tape extends InputStream {
    /** A record, and what a parser has read past it. */
    private static final int MAX_LENGTH = Records.MAX_BYTES + (1 << 16);

    private final InputStream bytes;
    private byte[] ring = new byte[0];
    private long given;

    Tape(InputStream bytes) {
        this.bytes = bytes;
    }

    /** The offsets count from the stream's start, and must be those of the record that was read last. */
    byte[] between(long start, long end) {
        byte[] slice = new byte[(int) (end - start)];
        int from = (int) (start % MAX_LENGTH);
        int beforeWrap = Math.min(slice.length, MAX_LENGTH - from);
        System.arraycopy(ring, from, slice, 0, beforeWrap);
        System.arraycopy(ring, 0, slice, beforeWrap, slice.length - beforeWrap);
        return slice;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int at = (int) (given % MAX_LENGTH);
        int count = bytes.read(into, offset, Math.min(length, MAX_LENGTH - at));
        if (count > 0) {
            if (at + count > ring.length) {
                ring = Arrays.copyOf(ring, Math.min(MAX_LENGTH, 2 * (at + count)));
            }
            System.arraycopy(into, offset, ring, at, count);
            given += count;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
