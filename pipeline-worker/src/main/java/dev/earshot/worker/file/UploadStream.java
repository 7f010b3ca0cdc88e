package dev.earshot.worker.file;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.IntFunction;

/** A stored file, read from its owner one chunk at a time. */
final class UploadStream extends InputStream {
    private final int chunks;
    private final IntFunction<byte[]> fetch;
    private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);
    private int next;
    private long fetched;

    UploadStream(int chunks, IntFunction<byte[]> fetch) {
        this.chunks = chunks;
        this.fetch = fetch;
    }

    /** How many of the file's bytes have been read. */
    long position() {
        return fetched - current.available();
    }

    @Override
    public int read() {
        return filled().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        return length == 0 ? 0 : filled().read(into, offset, length);
    }

    /** The JDK's gzip reader looks for a further member of a file only while this is above zero. */
    @Override
    public int available() {
        return filled().available();
    }

    private ByteArrayInputStream filled() {
        while (current.available() == 0 && next < chunks) {
            current = new ByteArrayInputStream(fetch.apply(next++));
            fetched += current.available();
        }
        return current;
    }
}
