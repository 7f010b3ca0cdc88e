package dev.earshot.worker.file.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import org.apache.commons.io.IOUtils;

/** Bytes that can be read at any place, as a zip's must be. */
public interface Stored extends Bytes {
    long size();

    /** Reads at least one byte, from a position before the end into a buffer that has room. */
    int read(long position, ByteBuffer into) throws IOException;

    @Override
    default InputStream open() {
        return Channels.newInputStream(new StoredChannel(this));
    }

    default ByteBuffer readFully(long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        IOUtils.readFully(new StoredChannel(this).position(position), bytes);
        return bytes.flip();
    }
}
