package dev.earshot.worker.file;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Refuses to give more than so many bytes since it began, or since it was last told to begin again. */
final class Metered extends ProxyInputStream {
    private final long limit;
    private final String refusal;
    private long count;

    Metered(InputStream bytes, long limit, String refusal) {
        super(bytes);
        this.limit = limit;
        this.refusal = refusal;
    }

    void beginAgain() {
        count = 0;
    }

    /** Keeps a buffer from reading on, which would lose what it had read when the next bytes turn out to be damaged. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    protected void afterRead(int read) throws IOException {
        count += Math.max(0, read);
        if (count > limit) {
            throw new UnreadableFile(refusal);
        }
    }
}
