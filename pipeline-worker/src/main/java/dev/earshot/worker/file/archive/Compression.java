package dev.earshot.worker.file.archive;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is compressed. Each decoder also reads streams that were joined end to end. */
public enum Compression {
    GZIP("1f8b08") {
        @Override
        InputStream decoder(InputStream packed, boolean large) throws IOException {
            var alwaysMore = new FilterInputStream(packed) {
                /** The JDK looks for a further member of a file only while this is above zero. */
                @Override
                public int available() {
                    return 1;
                }
            };
            return new GZIPInputStream(alwaysMore, BUFFER);
        }
    },

    /** A parallel compressor starts its files with a skippable frame. The window is native memory. */
    ZSTD("28b52ffd|5.2a4d18") {
        @Override
        InputStream decoder(InputStream packed, boolean large) throws IOException {
            return new ZstdInputStreamNoFinalizer(packed).setLongMax(large ? LOG_2_GIB : LOG_16_MIB);
        }
    },

    /** The window is on the heap, and is 64 MiB at the strongest preset. */
    XZ("fd377a585a00") {
        @Override
        InputStream decoder(InputStream packed, boolean large) throws IOException {
            return new XZInputStream(new BufferedInputStream(packed, BUFFER), (large ? 65 : 9) * 1024);
        }
    },

    BZIP2("425a683[1-9](314159265359|177245385090)") {
        @Override
        InputStream decoder(InputStream packed, boolean large) throws IOException {
            return new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER), true);
        }
    };

    private static final int BUFFER = 1 << 16;
    private static final int LOG_16_MIB = 24;
    private static final int LOG_2_GIB = 31;

    private final Pattern magic;

    Compression(String magicInHex) {
        this.magic = Pattern.compile(magicInHex);
    }

    /** @param large whether it may take more memory than every job could have at once */
    abstract InputStream decoder(InputStream packed, boolean large) throws IOException;

    public static Optional<Compression> of(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        return Arrays.stream(values())
                .filter(compression -> compression.magic.matcher(hex).lookingAt())
                .findFirst();
    }

    /** Whether its first block can only be read {@linkplain #expandInLargeWindow in a large window}. */
    public boolean needsLargeWindow(Bytes packed) throws IOException {
        try (InputStream probe = expand(packed).open()) {
            probe.read();
            return false;
        } catch (UnreadableFile fault) {
            return lacksMemory(fault.getCause());
        }
    }

    public Bytes expand(Bytes packed) {
        return () -> open(packed, false, () -> {});
    }

    public Bytes expandInLargeWindow(Bytes packed, LargeWindow window) {
        return () -> {
            window.take();
            return open(packed, true, window::release);
        };
    }

    private InputStream open(Bytes packed, boolean large, Closeable lease) throws IOException {
        InputStream source = null;
        try {
            source = packed.open();
            return new Decoded(decoder(source, large), lease, this::explain);
        } catch (IOException fault) {
            IOUtils.close(source, lease);
            throw explain(fault);
        } catch (RuntimeException interruption) {
            IOUtils.close(source, lease);
            throw interruption;
        }
    }

    private UnreadableFile explain(IOException fault) {
        String name = name().toLowerCase(Locale.ROOT);
        if (!lacksMemory(fault)) {
            return UnreadableFile.damaged(name, fault);
        }
        var refusal = new UnreadableFile("its " + name + " data needs too much memory; unpack it, and use gzip");
        refusal.initCause(fault);
        return refusal;
    }

    private static boolean lacksMemory(@Nullable Throwable fault) {
        return fault instanceof MemoryLimitException
                || (fault instanceof ZstdIOException zstd
                        && zstd.getErrorCode() == Zstd.errFrameParameterWindowTooLarge());
    }
}
