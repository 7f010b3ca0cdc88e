package dev.earshot.worker.file.stream;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * One temporary file, made on first use, for what must be read at random and may not fit in memory. On Unix it loses its
 * name as it is opened, so a crash leaves nothing behind.
 */
public final class Scratch implements Closeable {
    private static final long MAX_BYTES = 4L << 30;
    private static final int BUFFER = 1 << 16;

    private @Nullable FileChannel file;
    private long size;

    /** Keeps what the writer writes until this is closed. */
    public Stored keep(IOConsumer<OutputStream> writer) throws IOException {
        long start = size;
        var out = new BufferedOutputStream(new Appender(), BUFFER);
        writer.accept(out);
        out.flush();
        return new Stretch(start, size - start);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    /** A fault of the worker's own disk, or its shutdown, must not be reported as damage in a user's file. */
    private int access(IOFunction<FileChannel, Integer> action) {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("earshot-import", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            return action.apply(file);
        } catch (ClosedByInterruptException e) {
            throw new CancellationException("The worker is stopping");
        } catch (IOException e) {
            throw new IllegalStateException("A temporary file cannot be used", e);
        }
    }

    private final class Appender extends OutputStream {
        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (size + length > MAX_BYTES) {
                throw new UnreadableFile.PastLimit("its inner archives and workbook texts take more than 4 GiB");
            }
            ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
            while (rest.hasRemaining()) {
                size += access(channel -> channel.write(rest, size));
            }
        }
    }

    private final class Stretch implements Stored {
        private final long start;
        private final long length;

        Stretch(long start, long length) {
            this.start = start;
            this.length = length;
        }

        @Override
        public long size() {
            return length;
        }

        @Override
        public int read(long position, ByteBuffer into) {
            ByteBuffer room = into.slice(into.position(), (int) Math.min(into.remaining(), length - position));
            int count = access(channel -> channel.read(room, start + position));
            into.position(into.position() + count);
            return count;
        }
    }
}
