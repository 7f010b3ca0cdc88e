package dev.earshot.worker.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonRecordsTest {
    private static final String LINES = "{\"t\": \"crème 😀\"}\n{\"t\": \"b\"}\n";

    static Stream<byte[]> theSameFileSavedInManyWays() throws IOException {
        return Stream.of(
                utf8(LINES),
                utf8(LINES.strip()),
                utf8("\n" + LINES.replace("\n", "\r\n\r\n")),
                utf8(LINES.replace("\n", "\r")),
                utf8("\ufeff" + LINES),
                ("\ufeff" + LINES).getBytes(StandardCharsets.UTF_16LE),
                LINES.getBytes(StandardCharsets.UTF_16LE),
                gzip(LINES.getBytes(StandardCharsets.UTF_16)),
                gzippedLineByLine(),
                utf8("[{\"t\": \"crème 😀\"}, {\"t\": \"b\"}]"),
                utf8("{\n  \"t\": \"crème 😀\"\n}\n{\n  \"t\": \"b\"\n}\n"),
                utf8("{\n \"data\": [{\"t\": \"crème 😀\"},\n {\"t\": \"b\"}], \"metadata\": {\"t\": \"no\"}}"));
    }

    @ParameterizedTest
    @MethodSource("theSameFileSavedInManyWays")
    void aFileReadsTheSameHoweverItWasSaved(byte[] file) throws IOException {
        assertThat(read(file)).containsExactly("crème 😀", "b");
    }

    @Test
    void aBadLineCostsOnlyItself() throws IOException {
        String overlong = "{\"t\": \"" + "x".repeat(JsonRecords.MAX_RECORD_BYTES) + "\"}";
        String file = String.join(
                "\r\n",
                "{\"t\": \"a\"}",
                "{\"t\": ",
                "",
                overlong,
                "[".repeat(500),
                "{\"t\": \"é\"}",
                "{\"t\": \"z\", \"n\": NaN}");

        assertThat(read(file.getBytes(Charset.forName("windows-1252"))))
                .containsExactly(
                        "a",
                        "2: the record is not valid JSON, from column 7",
                        "4: the record is larger than 8 MiB",
                        "5: the record is nested too deeply, or has an overlong number",
                        "6: the text is not UTF-8; save the file as UTF-8",
                        "z");
    }

    @Test
    void aFaultInAListNamesItsLine() {
        assertThatThrownBy(() -> read(utf8("[{\"t\": \"a\"},\n{\"t\": }]"))).hasMessageStartingWith("at line 2");
        assertThatThrownBy(() -> read(utf8("[{\"t\": \"" + "x".repeat(9 << 20) + "\"}]")))
                .hasMessageContaining("8 MiB");
    }

    @Test
    void anotherCompressionIsNamed() {
        assertThatThrownBy(() -> read(new byte[] {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 0}))
                .hasMessageContaining("zstd");
    }

    @Property(seed = "9", tries = 200)
    void whereTheChunksOfAnUploadEndMakesNoDifference(@ForAll @IntRange(min = 1, max = 40) int size)
            throws IOException {
        byte[] file = gzippedLineByLine();
        var upload = new UploadStream(
                (file.length + size - 1) / size,
                n -> Arrays.copyOfRange(file, n * size, Math.min(file.length, (n + 1) * size)));

        assertThat(read(upload)).containsExactly("crème 😀", "b");
        assertThat(upload.position()).isEqualTo(file.length);
    }

    private static List<String> read(byte[] file) throws IOException {
        return read(new ByteArrayInputStream(file));
    }

    private static List<String> read(InputStream file) throws IOException {
        JsonRecords records = JsonRecords.of(Content.of(file, Long.MAX_VALUE));
        List<String> read = new ArrayList<>();
        for (var entry = records.next(); entry.isPresent(); entry = records.next()) {
            read.add(
                    entry.get() instanceof JsonRecords.Entry.Parsed parsed
                            ? parsed.record().path("t").asText()
                            : entry.get().line() + ": " + ((JsonRecords.Entry.Broken) entry.get()).reason());
        }
        return read;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static byte[] gzippedLineByLine() throws IOException {
        var members = new ByteArrayOutputStream();
        for (String line : LINES.split("(?<=\n)")) {
            members.writeBytes(gzip(utf8(line)));
        }
        return members.toByteArray();
    }
}
