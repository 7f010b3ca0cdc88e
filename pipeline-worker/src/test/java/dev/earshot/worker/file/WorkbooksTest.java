package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static dev.earshot.worker.file.Packing.written;
import static dev.earshot.worker.file.Packing.zip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Post;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
    private static final String HEADER = """
            <row><c t="inlineStr"><is><t>id</t></is></c><c t="str"><v>text</v></c><c t="str"><v>date</v></c></row>""";

    @Test
    void aWorkbookReadsLikeTheSameTableInCsv() {
        byte[] workbook = written(out -> {
            try (var book = new Workbook(out, "Tests", "1.0")) {
                book.newWorksheet("Notes").value(0, 0, "Exported on Monday");
                Worksheet sheet = book.newWorksheet("Posts");
                sheet.value(0, 0, "Coffee in March");
                List<String> names = List.of("ID", "Text", "Date", "Likes");
                IntStream.range(0, names.size()).forEach(column -> sheet.value(2, column + 1, names.get(column)));
                sheet.value(3, 1, "0071");
                sheet.value(3, 2, "Crème & <b\n咖啡");
                sheet.value(3, 3, LocalDateTime.of(2026, 4, 3, 10, 0, 1));
                sheet.style(3, 3).format("dd/mm/yyyy hh:mm").set();
                sheet.value(3, 4, 1200);
                sheet.style(3, 4).format("#,##0 \"likes\"").set();
                sheet.value(5, 1, 9_007_199_254_740_993L);
                sheet.value(5, 2, "b");
                sheet.value(5, 9, "A note in the margin");
                sheet.value(6, 1, "no text");
                Worksheet hidden = book.newWorksheet("Old");
                hidden.value(0, 0, "text");
                hidden.value(1, 0, "stale");
                hidden.setVisibilityState(VisibilityState.HIDDEN);
            }
        });
        var csv = imported("id,text,date,likes\n0071,\"Crème & <b\n咖啡\",2026-04-03 10:00:01,1200\n9007199254740993,b");

        for (byte[] file : List.of(workbook, zip("a.xlsx", workbook))) {
            var read = imported(file);
            assertThat(read.posts()).hasSize(2).isEqualTo(csv.posts());
            assertThat(read.problems()).containsExactly("7: the row has no text");
            assertThat(read.warnings().toString()).contains("/Notes", "/Old can be used: it is a hidden sheet");
        }
    }

    @Test
    void cellsAreReadAsExcelStoresThem() {
        var read = imported(workbook("<workbookPr date1904=\"1\"/>", "", """
                <row><c><v>1.23456789012345E+18</v></c><c t="s"><v>0</v></c><c s="1"><v>44644.5</v></c></row>
                <row><c><v>1234567890123450</v></c><c t="str"><f>A1</f><v>one_x000D_two</v></c><c t="e"><v>#N/A</v></c></row>
                <row><c><v>1E+3</v></c><c t="b"><v>1</v></c><c t="d"><v>2026-03-25T08:00:00</v></c></row>"""));

        assertThat(read.texts()).containsExactly("珈琲 time", "one\ntwo", "TRUE");
        assertThat(read.posts())
                .extracting(Post::createdAt)
                .containsExactly(Instant.parse("2026-03-25T12:00:00Z"), null, Instant.parse("2026-03-25T08:00:00Z"));
        assertThat(read.ids()).endsWith("1000");
        assertThat(read.warnings()).singleElement().asString().contains("rounded", "2 rows");
    }

    @Test
    void noEntityIsEverResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "private words");
        for (String entity : List.of("SYSTEM \"" + secret.toUri() + "\"", "\"private words\"")) {
            var read = imported(workbook(
                    "",
                    "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]>",
                    "<row><c/><c t=\"str\"><v>&e;</v></c></row>"));

            assertThat(read.failure()).contains("DTD");
            assertThat(read.toString()).doesNotContain("private");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'<row><c t=\"s\"><v>9</v></c></row>', text is missing",
        "<row><c>, xlsx data is damaged",
        "LARGE, 8 MiB"
    })
    void aDamagedSheetKeepsTheRowsBefore(String rest, String cause) {
        String last = rest.replace("LARGE", "<row><c><v>" + "1".repeat(9 << 20) + "</v></c></row>");
        var read = imported(workbook("", "", "<row><c r=\"B2\" t=\"str\"><v>a</v></c></row>" + last));

        assertThat(read.texts()).containsExactly("a");
        assertThat(read.report().sources().get(0).detail()).contains(cause);
    }

    private static byte[] workbook(String properties, String prologue, String rows) {
        return zip(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"r\">" + properties + "<sheets><sheet name=\"S\" r:id=\"a\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/s.xml"/>
                <Relationship Id="b" Type="x/sharedStrings" Target="t.xml"/>
                <Relationship Id="c" Type="x/styles" Target="u.xml"/></Relationships>""",
                "xl/s.xml",
                prologue + "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>",
                "xl/t.xml",
                "<sst><si><r><rPr><b/></rPr><t>珈琲</t></r><r><t> time</t></r><rPh><t>コーヒー</t></rPh></si></sst>",
                "xl/u.xml",
                "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"><alignment/></xf></cellXfs></styleSheet>");
    }
}
