package dev.earshot.worker.file.archive;

import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;

/** A decoder's output, with its faults put in the user's words. */
final class Decoded extends ProxyInputStream {
    private final Closeable lease;
    private final Function<IOException, UnreadableFile> explanation;
    private boolean open = true;

    /** @param lease is given back when this is closed */
    Decoded(InputStream decoder, Closeable lease, Function<IOException, UnreadableFile> explanation) {
        super(decoder);
        this.lease = lease;
        this.explanation = explanation;
    }

    /** Keeps a buffer from reading on, which would lose what it had read when the next bytes turn out to be damaged. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    protected void handleIOException(IOException fault) throws IOException {
        throw explanation.apply(fault);
    }

    @Override
    public void close() throws IOException {
        if (open) {
            open = false;
            IOUtils.close(in, lease);
        }
    }
}
