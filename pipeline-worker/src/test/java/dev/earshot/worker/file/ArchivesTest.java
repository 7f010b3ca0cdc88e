package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static dev.earshot.worker.file.Packing.bzip2;
import static dev.earshot.worker.file.Packing.encoded;
import static dev.earshot.worker.file.Packing.gzip;
import static dev.earshot.worker.file.Packing.joined;
import static dev.earshot.worker.file.Packing.utf8;
import static dev.earshot.worker.file.Packing.xz;
import static dev.earshot.worker.file.Packing.zip;
import static dev.earshot.worker.file.Packing.zstd;
import static dev.earshot.worker.file.Packing.zstdWithWindowOf2GiB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.file.archive.Compression;
import dev.earshot.worker.file.archive.LargeWindow;
import dev.earshot.worker.job.Postponed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchivesTest {
    private static final byte[] TABLE = utf8("id,text\n1,crème\n2,b\n");

    static Stream<byte[]> packings() {
        byte[] first = utf8("id,text\n1,cr");
        byte[] second = utf8("ème\n2,b\n");
        return Stream.of(
                gzip(TABLE),
                zstd(TABLE),
                zstdWithWindowOf2GiB(TABLE),
                xz(TABLE),
                bzip2(TABLE),
                joined(gzip(first), gzip(second)),
                joined(zstd(first), zstd(second)),
                joined(xz(first), xz(second)),
                joined(bzip2(first), bzip2(second)),
                joined(HexFormat.of().parseHex("502a4d180100000000"), zstd(TABLE)),
                gzip(gzip(TABLE)),
                gzip(zip("t.csv", TABLE)),
                zstdWithWindowOf2GiB(zip("t.zst", zstdWithWindowOf2GiB(TABLE))),
                zip("in/", "", "in/inner.zip", zip("t.csv.gz", gzip(TABLE))),
                zip("__MACOSX/._t.csv", "junk", ".DS_Store", "junk", "t.csv", TABLE),
                zip("a.csv", "id,text\n1,crème", "b.json", "{\"id\": 2, \"text\": \"b\"}"));
    }

    @ParameterizedTest
    @MethodSource("packings")
    void aFileReadsTheSameHoweverItIsPacked(byte[] file) {
        assertThat(imported(file)).isEqualTo(imported(TABLE));
        assertThat(imported(file).texts()).containsExactly("crème", "b");
    }

    @Test
    void whatHoldsNoPostsIsPassedOverOnlyBesideWhatDoes() {
        var mixed = imported(zip("README", "Exported on Monday", "a.pdf", "%PDF-1.7", "t.csv", TABLE));

        assertThat(mixed.failure()).isEmpty();
        assertThat(mixed.ids()).containsExactly("1", "2");
        assertThat(mixed.warnings()).hasSize(2).last().isEqualTo("Nothing in file1/a.pdf can be used: it is a PDF.");
        assertThat(imported(zip("a.pdf", "%PDF-1.7")).failure()).contains("file1/a.pdf", "PDF");
        assertThat(imported(zip()).failure()).contains("no files");
        assertThat(imported(zip("t.csv", TABLE, "u.csv", "text,date\nx,03/04/2026"))
                        .failure())
                .contains("u.csv", "date_order");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, .xls",
        "377abcaf271c, 7z",
        "5041523115, Parquet",
        "89504e470d0a, picture",
        "01020304050607010203040506, neither text",
        "504b03041400, zip data is damaged",
        "1f8b08, gzip data is damaged",
        "28b52ffd04, zstd data is damaged",
        "fd377a585a0000, xz data is damaged"
    })
    void whatIsNotReadIsNamed(String hex, String cause) {
        assertThat(imported(HexFormat.of().parseHex(hex)).failure()).contains(cause);
    }

    @Test
    void aZipThatIsNotWhatItSeemsIsNamed() {
        assertThat(imported(zip("mimetype", "x", "content.xml", "<a/>")).failure())
                .contains("save it as xlsx");
        assertThat(imported(withDirectoryByte(8, 9)).failure()).contains("password");
        assertThat(imported(withDirectoryByte(10, 93)).failure()).contains("deflate");
        assertThat(imported(withDirectoryByte(24, 5)).failure())
                .as("a false size")
                .contains("damaged");
        assertThat(imported(withDirectoryByte(16, 5)).report().sources().get(0).detail())
                .as("a false checksum")
                .contains("damaged");
        assertThat(imported(gzip(gzip(gzip(gzip(gzip(TABLE)))))).failure()).contains("more than 4 times");
    }

    @Test
    void theLimitCountsEveryEntryAndLayerAndNothingIsStoredPastIt() {
        byte[] rows = utf8(rows(0, 100));
        Importer tight = new Importer().limit(2L * rows.length);

        assertThat(tight.read(zip("a", rows, "b", rows)).posts()).hasSize(200);
        for (byte[] file : List.of(
                zip("a", rows, "b", rows, "c", rows),
                zip("a", rows, "b", gzip(rows)),
                zstd(joined(rows, rows, rows)),
                zip("a", rows, "b", zip("c", rows)))) {
            assertThat(tight.read(file).failure()).contains("EARSHOT_MAX_EXPANDED_SIZE");
            assertThat(tight.read(file).posts()).isEmpty();
        }
    }

    @Test
    void aZipOfCountlessFilesIsRefusedBeforeItFillsTheHeap() {
        Object[] entries = IntStream.range(0, 1000)
                .boxed()
                .flatMap(n -> Stream.of(n + "x".repeat(5000), ""))
                .toArray();

        assertThat(imported(zip(entries)).failure()).contains("split the archive");
    }

    @Test
    void aCutOffFileKeepsItsWholeRowsAndSaysSo() {
        byte[] whole = gzip(utf8(rows(0, 900)));
        var cut = imported(Arrays.copyOf(whole, whole.length - 200));

        assertThat(cut.posts().size()).isBetween(800, 899);
        assertThat(cut.posts())
                .isEqualTo(imported(whole).posts().subList(0, cut.posts().size()));
        assertThat(cut.report().sources().get(0).outcome()).isEqualTo(Outcome.PARTIAL);
    }

    @Test
    void onlyOneJobAtATimeHasALargeWindow() throws IOException {
        var window = new LargeWindow(Duration.ZERO);
        Importer second = new Importer().window(window);
        byte[] dump = zstdWithWindowOf2GiB(TABLE);

        try (InputStream first = Compression.ZSTD
                .expandInLargeWindow(() -> new ByteArrayInputStream(dump), window)
                .open()) {
            assertThatThrownBy(() -> second.read(dump)).isInstanceOf(Postponed.class);
            assertThat(second.read(zstd(TABLE)).posts()).hasSize(2);
            assertThat(first).hasBinaryContent(TABLE);
        }
        assertThat(second.read(zstdWithWindowOf2GiB(dump)).failure()).contains("too much memory");
        assertThat(second.read(dump).posts()).hasSize(2);
    }

    @Test
    void aResumedImportGivesTheSamePostsAndTheSameReport() {
        byte[][] files = {
            zip(
                    "README",
                    "Hello",
                    "a.csv",
                    encoded(rows(0, 1500) + "é,x\n,1\n", "windows-1252"),
                    "b.gz",
                    gzip(utf8(rows(1500, 3700)))),
            utf8(rows(3700, 4800) + "last,1.5\n")
        };
        var straight = imported(files);

        assertThat(straight.ids()).hasSize(4802).doesNotHaveDuplicates();
        assertThat(straight.warnings()).hasSize(4);
        assertThat(new Importer().crashingAfterEachBatch().read(files)).isEqualTo(straight);
    }

    private static String rows(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> "Row " + n + "," + n + "\n")
                .collect(Collectors.joining("", "text,likes\n", ""));
    }

    private static byte[] withDirectoryByte(int offset, int value) {
        byte[] zip = zip("t.csv", TABLE);
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + offset] = (byte) value;
        return zip;
    }

    @Test
    void notesOnTheFilesOfAZipAreNoPosts() {
        String note = "{\"id\": 1, \"title\": \"Export\"}";
        var read = imported(zip("t.csv", "text\nreal", "README.md", "## Description\nOf March", "metadata.json", note));

        assertThat(read.texts()).containsExactly("real");
        assertThat(read.warnings())
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains("note on the other files"));
        assertThat(imported(zip("post.json", note)).ids()).containsExactly("1");
    }
}
