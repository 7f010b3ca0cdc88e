package dev.earshot.worker.file;

import dev.earshot.worker.file.stream.Stored;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** A file that its owner has stored, fetched one chunk at a time. */
final class Upload implements Stored {
    private final long size;
    private final int chunkSize;
    private final IntFunction<byte[]> fetch;
    private byte[] chunk = new byte[0];
    private int chunkNumber = -1;
    private long lastRead;

    Upload(long size, int chunkSize, IntFunction<byte[]> fetch) {
        this.size = size;
        this.chunkSize = chunkSize;
        this.fetch = fetch;
    }

    /** Where the latest read ended, which is how far the records have got, whatever packing lies between. */
    long position() {
        return lastRead;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long position, ByteBuffer into) {
        int number = (int) (position / chunkSize);
        if (number != chunkNumber) {
            chunk = fetch.apply(number);
            chunkNumber = number;
            if (chunk.length != Math.min(chunkSize, size - (long) number * chunkSize)) {
                throw new IllegalStateException("Chunk " + number + " of an upload has " + chunk.length + " bytes");
            }
        }
        int offset = (int) (position % chunkSize);
        int count = Math.min(into.remaining(), chunk.length - offset);
        into.put(chunk, offset, count);
        lastRead = position + count;
        return count;
    }
}
