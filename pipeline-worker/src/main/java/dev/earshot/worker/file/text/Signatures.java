package dev.earshot.worker.file.text;

import dev.earshot.worker.file.stream.UnreadableFile;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a file's first bytes say about it. */
final class Signatures {
    static final int BYTES_NEEDED = 4096;

    private static final int MAX_PERCENT_OF_CONTROLS = 5;
    private static final int TOLERATED_CONTROLS = 8;
    private static final char ESCAPE = 0x1b;
    private static final String SAVE_AS = "; save it as xlsx or CSV";

    private record Signature<T>(Pattern hex, T meaning) {
        Signature(String hex, T meaning) {
            this(Pattern.compile(hex), meaning);
        }
    }

    /** By a byte-order mark, or by the zeros of the first two letters. UTF-32 comes first, as its marks hold UTF-16's. */
    private static final List<Signature<String>> UNICODE = List.of(
            new Signature<>("efbbbf", "UTF-8"),
            new Signature<>("fffe0000|((?!00)..000000){2}", "UTF-32LE"),
            new Signature<>("0000feff|(000000(?!00)..){2}", "UTF-32BE"),
            new Signature<>("fffe|((?!00)..00){2}", "UTF-16LE"),
            new Signature<>("feff|(00(?!00)..){2}", "UTF-16BE"));

    private static final List<Signature<String>> NOT_TEXT = List.of(
            new Signature<>("d0cf11e0a1b11ae1", "an old Excel file (.xls), or a workbook with a password" + SAVE_AS),
            new Signature<>("255044462d", "a PDF"),
            new Signature<>("5041523115", "a Parquet file" + SAVE_AS),
            new Signature<>("53514c69746520666f726d6174203300", "an SQLite database; export a table as CSV"),
            new Signature<>("377abcaf271c", "a 7z archive; use zip"),
            new Signature<>("526172211a07", "a RAR archive; use zip"),
            new Signature<>(".{514}7573746172(00|202000)", "a tar archive; use zip"),
            new Signature<>("04224d18", "compressed with LZ4; use gzip or zstd"),
            new Signature<>("89504e47|ffd8ff|474946383[79]61", "a picture"));

    private Signatures() {}

    static Optional<Charset> unicodeOf(byte[] start) {
        return meaningOf(start, UNICODE).map(Charset::forName);
    }

    static void requireText(byte[] start) throws UnreadableFile {
        Optional<String> kind = meaningOf(start, NOT_TEXT);
        if (kind.isPresent()) {
            throw new UnreadableFile.OtherKind("it is " + kind.get());
        }
        long controls = IntStream.range(0, start.length)
                .map(i -> start[i])
                .filter(b -> b >= 0 && b < ' ' && !Character.isWhitespace(b) && b != ESCAPE)
                .count();
        if (controls > TOLERATED_CONTROLS && controls * 100 > (long) start.length * MAX_PERCENT_OF_CONTROLS) {
            throw new UnreadableFile.OtherKind("it is neither text, a workbook nor a known kind of archive");
        }
    }

    private static Optional<String> meaningOf(byte[] start, List<Signature<String>> signatures) {
        String hex = HexFormat.of().formatHex(start);
        return signatures.stream()
                .filter(signature -> signature.hex().matcher(hex).lookingAt())
                .map(Signature::meaning)
                .findFirst();
    }
}
