package dev.earshot.worker.file.archive;

import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Stored;
import dev.earshot.worker.file.stream.StoredChannel;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ProxyInputStream;

/** A zip, read by its directory. An entry never gives more bytes than the directory declares. */
public final class Zip {
    /** The directory is held in memory, at many times its size. */
    private static final int MAX_DIRECTORY_BYTES = 4 << 20;

    private static final Pattern MAGIC = Pattern.compile("504b(0304|0506|0708)");

    /** The others would bring decoders whose memory has no bound. */
    private static final Set<Integer> METHODS = Stream.of(
                    ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toUnmodifiableSet());

    private final List<Entry> entries;

    public record Entry(String name, long size, Bytes content) {}

    private Zip(List<Entry> entries) {
        this.entries = entries;
    }

    public static boolean isOne(byte[] start) {
        return MAGIC.matcher(HexFormat.of().formatHex(start)).lookingAt();
    }

    /** The zip holds nothing that needs closing. */
    public static Zip open(Stored bytes) throws UnreadableFile {
        try {
            var channel = new DirectoryLimit(bytes);
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            channel.lift();
            return new Zip(Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> new Entry(entry.getName(), entry.getSize(), () -> contentOf(zip, entry)))
                    .toList());
        } catch (IOException fault) {
            throw UnreadableFile.damaged("zip", fault);
        }
    }

    /** Its files, without its folders. */
    public List<Entry> entries() {
        return entries;
    }

    public Optional<Bytes> find(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .map(Entry::content)
                .findFirst();
    }

    private static InputStream contentOf(ZipFile zip, ZipArchiveEntry entry) throws UnreadableFile {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new UnreadableFile("it is encrypted; zip it again without a password");
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw new UnreadableFile("its zip uses a compression method that is not read; zip it again with deflate");
        }
        try {
            return new Decoded(
                    new Verified(zip.getInputStream(entry), entry),
                    () -> {},
                    fault -> UnreadableFile.damaged("zip", fault));
        } catch (IOException fault) {
            throw UnreadableFile.damaged("zip", fault);
        }
    }

    /** The library checks neither size nor checksum. */
    private static final class Verified extends ProxyInputStream {
        private final ZipArchiveEntry entry;
        private long count;

        Verified(InputStream content, ZipArchiveEntry entry) {
            super(new CheckedInputStream(content, new CRC32()));
            this.entry = entry;
        }

        @Override
        protected void afterRead(int read) throws IOException {
            count += Math.max(0, read);
            if (count > entry.getSize()
                    || (read < 0 && ((CheckedInputStream) in).getChecksum().getValue() != entry.getCrc())) {
                throw new ZipException("The entry is not what the directory declares");
            }
        }
    }

    private static final class DirectoryLimit extends StoredChannel {
        private long allowance = MAX_DIRECTORY_BYTES;

        DirectoryLimit(Stored bytes) {
            super(bytes);
        }

        void lift() {
            allowance = Long.MAX_VALUE;
        }

        @Override
        public int read(ByteBuffer into) throws IOException {
            if (allowance < 0) {
                throw new UnreadableFile.PastLimit("its list of files is longer than 4 MiB; split the archive");
            }
            int count = super.read(into);
            allowance -= Math.max(0, count);
            return count;
        }
    }
}
