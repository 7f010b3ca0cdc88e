package dev.earshot.worker.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Gets from a file's bytes to its text in UTF-8, going by what the file marks and never by its name. */
final class Content {
    private static final int BUFFER = 1 << 16;
    private static final String GZIP = "1f8b";
    private static final String UTF_8_MARK = "efbbbf";
    private static final Pattern UTF_16_LE = Pattern.compile("fffe.*|(?!00)..00(?!00)..00");
    private static final Pattern UTF_16_BE = Pattern.compile("feff.*|00(?!00)..00(?!00)..");
    private static final Map<String, String> OTHER_COMPRESSIONS =
            Map.of("28b52ffd", "zstd", "504b0304", "zip", "425a68", "bzip2", "fd377a58", "xz");

    private Content() {}

    static BufferedInputStream of(InputStream file, long maxExpandedBytes) throws IOException {
        BufferedInputStream bytes = buffered(file);
        if (startOf(bytes).startsWith(GZIP)) {
            InputStream expanding = new GZIPInputStream(bytes, BUFFER);
            bytes = buffered(new Metered(
                    expanding,
                    maxExpandedBytes,
                    "it expands to more than the limit of " + maxExpandedBytes
                            + " bytes, which EARSHOT_MAX_EXPANDED_SIZE sets"));
        }
        String start = startOf(bytes);
        for (Map.Entry<String, String> compression : OTHER_COMPRESSIONS.entrySet()) {
            if (start.startsWith(compression.getKey())) {
                throw new UnreadableFile("it is a " + compression.getValue()
                        + " file, and this version reads only plain or gzip files; unpack it first");
            }
        }
        return withoutByteOrderMark(inUtf8(bytes, start));
    }

    private static BufferedInputStream inUtf8(BufferedInputStream bytes, String start) throws IOException {
        boolean littleEndian = UTF_16_LE.matcher(start).matches();
        if (!littleEndian && !UTF_16_BE.matcher(start).matches()) {
            return bytes;
        }
        Charset encoding = littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        return buffered(ReaderInputStream.builder()
                .setReader(new InputStreamReader(bytes, encoding))
                .setCharset(StandardCharsets.UTF_8)
                .get());
    }

    private static BufferedInputStream withoutByteOrderMark(BufferedInputStream bytes) throws IOException {
        if (startOf(bytes).startsWith(UTF_8_MARK)) {
            bytes.skipNBytes(UTF_8_MARK.length() / 2);
        }
        return bytes;
    }

    /** The first four bytes, in hex. They stay unread. */
    private static String startOf(BufferedInputStream bytes) throws IOException {
        return HexFormat.of().formatHex(peek(bytes, 4));
    }

    static byte[] peek(BufferedInputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] start = bytes.readNBytes(count);
        bytes.reset();
        return start;
    }

    private static BufferedInputStream buffered(InputStream bytes) {
        return new BufferedInputStream(bytes, BUFFER);
    }
}
