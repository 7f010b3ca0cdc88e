package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import dev.earshot.contracts.run.TableOptions.Field;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String CLEAN = """
            id,author,text,created_at,likes
            0071,Zoë,"Crème; ""très"" bon,
            twice",2026-03-25T10:00:00Z,1200
            9007199254740993,José,Gracias,2026-04-03T18:30:00Z,3
            """;

    @Test
    void aCleanTableGivesItsValues() {
        assertThat(imported(CLEAN).posts())
                .hasSize(2)
                .first()
                .isEqualTo(new Post(
                        Source.OTHER,
                        "0071",
                        new Author("Zoë", "Zoë", null, null, null, null),
                        null,
                        "Crème; \"très\" bon,\ntwice",
                        null,
                        null,
                        List.of(),
                        new Counts(null, 1200L, null, null, Importer.UPLOADED),
                        Instant.parse("2026-03-25T10:00:00Z")));
    }

    static Stream<String> savedInOtherWays() {
        String semicolons = CLEAN.replaceAll(",(?!\n)", ";");
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r").strip(),
                semicolons.replace("1200", "1.200,00"),
                "sep=;\n" + semicolons,
                CLEAN.replaceAll(",(?!\n)", "\t").replace("1200", "1,200"),
                CLEAN.replaceAll(",(?!\n)", " , "),
                CLEAN.replace("id,author,text,created_at,likes", " ID,User Name,BODY ,Created At,Score"),
                "Coffee; tea, and \"more\"\nTitle,March\nSource,Agency\n\n" + CLEAN.replace("\n9", "\n,,,,\n  \n9")
                        + "\n\n",
                CLEAN.replace("\n9", "\nid,author,text,created_at,likes\n9"),
                CLEAN.replace("00\n", "00,,\n"),
                CLEAN.replace("2026-03-25T10:00:00Z", "25.03.2026 10:00")
                        .replace("2026-04-03T18:30:00Z", "03.04.2026 18:30"),
                CLEAN.replace("2026-03-25T10:00:00Z", "3/25/26 10:00 AM")
                        .replace("2026-04-03T18:30:00Z", "4/3/26 6:30 PM"),
                CLEAN.replace("created_at", "date,time").replaceAll("T(..:..):00Z", ",$1"));
    }

    @ParameterizedTest
    @MethodSource("savedInOtherWays")
    void aTableReadsLikeTheCleanOneHoweverItWasSaved(String file) {
        assertThat(imported(file)).isEqualTo(imported(CLEAN));
    }

    @Test
    void separatorsAndQuotesThatAreJustTextAreKept() {
        assertThat(imported("text\nyes, please; now\nno").texts()).containsExactly("yes, please; now", "no");
        assertThat(imported("id\ttext\n1\t\"Best\" ever\n2\t6\" cup").texts())
                .containsExactly("\"Best\" ever", "6\" cup");
    }

    @Test
    void aBadRowIsReportedByItsLineAndCostsNoOther() {
        var read = imported("""
                id,text
                1,"two
                lines"
                2,one, too many
                3,"Best" ever
                4,
                5,"open
                6,"shut"
                7,last
                """);

        assertThat(read.ids()).containsExactly("1", "7");
        assertThat(read.problems())
                .containsExactly(
                        "4: the row has 3 cells and the header 2; a cell that holds the separator needs quotes",
                        "5: a quote in the row is not closed, or not doubled",
                        "6: the row has no text",
                        "7: a quote in the row is not closed, or not doubled, which costs the lines up to 8");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 3_000_000})
    void aQuoteThatIsNeverClosedEndsTheFile(int rowsAfter) {
        var read = imported("id,text\n1,a\n2,\"b\n" + "3,c\n".repeat(rowsAfter));

        assertThat(read.ids()).containsExactly("1");
        assertThat(read.report().sources().get(0).detail()).contains("at line 3, a quote is never closed");
        assertThat(read.problems()).containsExactly("3: a quote is never closed, so the rest of the file was not read");
    }

    @Test
    void theOrderOfDayAndMonthMayBeProvedByTheLastRow() {
        String doubtful = "text,date\n" + "a,03/04/2026\n".repeat(2500);

        assertThat(firstDate(imported(doubtful + "z,13/04/2026"))).isEqualTo("2026-04-03T00:00:00Z");
        assertThat(firstDate(imported(doubtful + "z,04/13/2026"))).isEqualTo("2026-03-04T00:00:00Z");
        assertThat(firstDate(
                        new Importer().order(DateOrder.DMY).zone("Asia/Tokyo").read(doubtful)))
                .isEqualTo("2026-04-02T15:00:00Z");
        assertThat(firstDate(imported("text,date\na,04/04/2026"))).isEqualTo("2026-04-04T00:00:00Z");
        for (String file : List.of(doubtful, doubtful + "y,13/04/2026\nz,04/13/2026")) {
            assertThat(imported(file).failure()).contains("03/04/2026 at line 2", "date_order");
            assertThat(imported(file).posts()).isEmpty();
        }
    }

    @Test
    void aBadValueIsLeftOutAndReportedButItsRowIsKept() {
        var read = imported("""
                text,date,Likes,url,lang,source
                a,yesterday,many,javascript:x,Elvish,Facebook
                b,n/a,4.5,,pt-BR,Twitter
                c,,-1,https://example.com/c,German,sample
                """);

        assertThat(read.posts())
                .extracting(Post::source, Post::createdAt, post -> post.counts().likes(), Post::url, Post::language)
                .containsExactly(
                        tuple(Source.OTHER, null, null, null, null),
                        tuple(Source.X, null, null, null, "pt"),
                        tuple(Source.OTHER, null, null, "https://example.com/c", "de"));
        assertThat(read.report().skipped()).isZero();
        assertThat(read.warnings())
                .hasSize(5)
                .contains(
                        "file1: a value of Likes is not a whole count, and was left unknown (2 rows, first \"many\" at line 2).",
                        "file1: a value of date is not a date, and was left out (\"yesterday\" at line 2).");
        assertThat(read.report().sources())
                .extracting(Report.SourceReport::source, Report.SourceReport::count)
                .containsExactly(tuple(Source.X, 1L), tuple(Source.OTHER, 2L));
    }

    @Test
    void aTotalIsNoPost() {
        assertThat(imported("text,likes\nTotal bliss,2\nTotal,2").problems()).containsExactly("3: the row is a total");
    }

    @Test
    void aColumnWithDecimalsHasNoThousandsInTheSameMark() {
        assertThat(imported("text,score\na,12.000\nb,0.000\nc,-1").posts())
                .extracting(post -> post.counts().likes())
                .containsExactly(12L, 0L, -1L);
    }

    @Test
    void idsThatASpreadsheetRoundedDoNotMergeRows() {
        var read = imported("id;text\n1,23E+18;a\n1,23E+18;b\n1e+05;c\n1e5234;d\n7.0;e\nNaN;f\nNaN;g");

        assertThat(read.ids()).doesNotHaveDuplicates().containsSequence("100000", "1e5234", "7");
        assertThat(read.warnings()).singleElement().asString().contains("rounded", "2 rows");
    }

    @Test
    void aDerivedIdDependsOnTheContentAlone() {
        List<String> ids = imported("text,author,date,likes\nHi,ann,2026-03-25,1\nHi,bob,2026-03-25,1")
                .ids();

        assertThat(ids).doesNotHaveDuplicates();
        assertThat(imported("[{\"likes\": 9, \"user\": \"bob\", \"body\": \"Hi\", \"timestamp\": 1774396800}]")
                        .ids())
                .containsExactly(ids.get(1));
    }

    @Test
    void theUserNamesColumnsThatAreNotRecognised() {
        String file = "Nr,Verbatim,text,Posted\n1,Lovely,no,2026-03-25";

        assertThat(new Importer()
                        .column(Field.TEXT, "verbatim")
                        .column(Field.ID, "Nr")
                        .read(file)
                        .posts())
                .extracting(Post::id, Post::text)
                .containsExactly(tuple("1", "Lovely"));
        assertThat(new Importer().column(Field.URL, "Link").read(file).failure())
                .contains("no column Link", "Nr, Verbatim");
        assertThat(imported("Report\nNr,Verbatim\n1,Lovely").failure()).contains("columns=text:NAME", "Nr, Verbatim");
    }

    @Test
    void aRowOfAPlatformGetsThatPlatformsIdAndAuthor() {
        var read = new Importer().source(Source.REDDIT).read("""
                id,title,selftext,author,url,retrieved_on
                abc,Q&amp;A,<p>One</p><p>Two</p>,u/ann,https://www.reddit.com/r/coffee/comments/abc/qa/,1700000000
                c1,,a<b <3,bob,https://www.reddit.com/r/coffee/comments/abc/qa/,
                """);

        assertThat(read.posts())
                .extracting(
                        Post::id,
                        Post::fullText,
                        post -> post.author().title(),
                        post -> post.counts().observedAt())
                .containsExactly(
                        tuple("t3_abc", "Q&A\nOne\n\nTwo", "u/ann", Instant.ofEpochSecond(1_700_000_000)),
                        tuple("c1", "a<b <3", "u/bob", Importer.UPLOADED));
    }

    private static String firstDate(Importer.Imported read) {
        return String.valueOf(read.posts().get(0).createdAt());
    }
}
