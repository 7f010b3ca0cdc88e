package dev.earshot.worker.file.stream;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.apache.commons.io.input.ProxyInputStream;

/** Refuses to give more than so many bytes since it began, or since it was last told to begin again. */
public final class Metered extends ProxyInputStream {
    /** A parser may read this far past the record that it is in. */
    private static final int READ_AHEAD = 1 << 16;

    private static final long MAX_SEARCHED = 256L << 20;

    private final long limit;
    private final Supplier<UnreadableFile> refusal;
    private long count;

    public Metered(InputStream bytes, long limit, String refusal) {
        this(bytes, limit, () -> new UnreadableFile(refusal));
    }

    private Metered(InputStream bytes, long limit, Supplier<UnreadableFile> refusal) {
        super(bytes);
        this.limit = limit;
        this.refusal = refusal;
    }

    /** For a parser that would gather a record of any size. Its caller begins again before each one. */
    public static Metered byRecord(InputStream bytes) {
        return new Metered(bytes, Records.MAX_BYTES + READ_AHEAD, Records.TOO_LARGE);
    }

    /** For a reader that passes over empty lines and oversize records without keeping them. */
    public static Metered bySearch(InputStream bytes) {
        return new Metered(bytes, MAX_SEARCHED, UnreadableFile.Endless::new);
    }

    public void beginAgain() {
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
            throw refusal.get();
        }
    }
}
