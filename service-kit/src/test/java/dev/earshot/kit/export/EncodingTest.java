package dev.earshot.kit.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EncodingTest {
    private static final Cursor MORE = new Cursor("list", 1L, "1");
    private static final List<Column> COLUMNS = List.of(
            Column.at("text", Column.Type.TEXT, "/text"),
            Column.at("likes", Column.Type.INTEGER, "/likes"),
            Column.at("score", Column.Type.DECIMAL, "/score"),
            Column.at("at", Column.Type.TIME, "/at"),
            Column.each("topics", "topics", "/text"));
    private static final Map<String, Object> FULL = Map.of(
            "text",
            "主婦 😀, \"q\"\nnext",
            "likes",
            -9_007_199_254_740_993L,
            "score",
            "-0.0001",
            "at",
            1_774_432_800,
            "topics",
            List.of(Map.of("text", "=a"), Map.of("text", "b")));

    @Test
    void csvKeepsTextAndNumbersAndLeavesNullEmpty() {
        assertThat(text(ExportFormat.CSV, FULL, Map.of("likes", 0)))
                .isEqualTo(
                        "\ufefftext,likes,score,at,topics\r\n\"主婦 😀, \"\"q\"\"\nnext\",-9007199254740993,-0.0001,2026-03-25 10:00:00,'=a | b\r\n\"\",0,,,\r\n");
    }

    @Property(seed = "41")
    void noCellIsAFormulaAndEveryTextCanBeReadBack(
            @ForAll @Chars({'=', '+', '-', '@', '＝', '\t', '\r', '\n', ' ', '"', ',', 'a'}) @StringLength(max = 6)
                    String text)
            throws IOException {
        String cell = CSVParser.parse(text(ExportFormat.CSV, Map.of("text", text)), CSVFormat.RFC4180)
                .getRecords()
                .get(1)
                .get(0);

        assertThat(cell).isIn(text, "'" + text).doesNotMatch("(?s)(\\s*[=+@＝-]|[\t\r]).*");
    }

    @Test
    void aCellIsCutAtASpreadsheetsLimitWithoutSplittingAnEmoji() throws IOException {
        String csv = text(ExportFormat.CSV, Map.of("text", "😀".repeat(20_000)));

        assertThat(CSVParser.parse(csv, CSVFormat.RFC4180).getRecords().get(1).get(0))
                .isEqualTo("😀".repeat(16_383));
    }

    @Test
    void aJsonRowIsOneLineToAnyReader() {
        assertThat(text(ExportFormat.NDJSON, Map.of("text", "a\nb\u2028c\u0085")))
                .isEqualTo("{\"text\":\"a\\nb\\u2028c\\u0085\"}\n");
    }

    @Test
    void parquetHasTypedColumnsAndTellsAnEmptyListFromNone(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("rows.parquet"),
                encoding(ExportFormat.PARQUET)
                        .bytesOf(new Page<>(List.of(FULL, Map.of("topics", List.of()), Map.of()), null)));

        try (var reader = ParquetFileReader.open(
                new LocalInputFile(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration()).build())) {
            MessageType schema = reader.getFileMetaData().getSchema();
            var rows = new ColumnIOFactory()
                    .getColumnIO(schema)
                    .getRecordReader(reader.readNextRowGroup(), new GroupRecordConverter(schema));
            Group full = rows.read();

            assertThat(List.<Object>of(
                            full.getString("text", 0),
                            full.getLong("likes", 0),
                            full.getDouble("score", 0),
                            full.getLong("at", 0)))
                    .containsExactly(FULL.get("text"), FULL.get("likes"), -0.0001, 1_774_432_800_000L);
            assertThat(full.getGroup("topics", 0).getGroup("list", 1).getString("element", 0))
                    .isEqualTo("b");
            assertThat(rows.read().getGroup("topics", 0).getFieldRepetitionCount("list"))
                    .isZero();
            assertThat(rows.read().getFieldRepetitionCount("topics")).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void noFormatHoldsALargeFileBackUntilItsEnd(ExportFormat format) {
        Encoding<Object> file = encoding(format);
        var random = new Random(1);
        long sent = 0;
        for (int page = 0; page < 20; page++) {
            List<Object> rows = Stream.<Object>generate(
                            () -> Map.of("text", new BigInteger(100_000, random).toString(16)))
                    .limit(40)
                    .toList();
            sent += file.bytesOf(new Page<>(rows, MORE)).length;
        }

        assertThat(sent)
                .isGreaterThan(2L * file.bytesOf(new Page<>(List.of(), null)).length)
                .isGreaterThan(10_000_000);
    }

    private static String text(ExportFormat format, Object... rows) {
        return new String(encoding(format).bytesOf(new Page<>(List.of(rows), null)), StandardCharsets.UTF_8);
    }

    private static Encoding<Object> encoding(ExportFormat format) {
        return new Encoding<>(
                new Export<>("rows", format, COLUMNS, cursor -> Uni.createFrom().nothing(), row -> row));
    }
}
