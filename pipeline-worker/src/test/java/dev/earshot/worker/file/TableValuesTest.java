package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Use List<String> here and close it with </div> | Use List<String> here and close it with </div>
            if a<b then use <br> ok, x>y                   | if a<b then use <br> ok, x>y
            why does <p> add a margin                      | why does <p> add a margin
            write &amp;lt; for it                          | write &lt; for it
            <b>List<String></b> &amp;lt; a.com?x&copy=2    | List<String> &lt; a.com?x&copy=2
            <a href=/x class=y>One</a><br/>two             | One⏎two
            One<br>two                                     | One⏎two
            """)
    void onlyWhatIsClearlyHtmlIsResolved(String cell, String text) {
        assertThat(imported("id\ttext\n1\t" + cell).texts()).containsExactly(text.replace('⏎', '\n'));
    }

    @Test
    void aStrayDecimalIsTheFlawAndThousandsStay() {
        var read = imported("text;likes\na;1,200\nb;12,5\nc;2,000");

        assertThat(read.posts()).extracting(post -> post.counts().likes()).containsExactly(1200L, null, 2000L);
        assertThat(read.warnings()).singleElement().asString().contains("\"12,5\" at line 3");
    }

    @Test
    void amongFractionsThousandsAreNotGuessed() {
        var read = imported("text;likes\na;0.25\nb;1.5\nc;2.000");

        assertThat(read.posts()).extracting(post -> post.counts().likes()).containsOnlyNulls();
        assertThat(read.warnings()).singleElement().asString().contains("3 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-25;10 AM           | 2026-03-25T10:00:00Z
            2026-03-25;10.30           | 2026-03-25T10:30:00Z
            2026-03-25;0.4375          | 2026-03-25T10:30:00Z
            20260325;10:00             | 2026-03-25T10:00:00Z
            46106;10:00                | 2026-03-25T10:00:00Z
            2026-03-25 00:00:00;10:30  | 2026-03-25T10:30:00Z
            2026-03-25T00:00:00Z;10:30 | 2026-03-25T10:30:00Z
            2026-03-25 09:00;10:30     | 2026-03-25T09:00:00Z
            202603251000;              | 2026-03-25T10:00:00Z
            2026-03-25 10:00 AM PT;    | 2026-03-25T17:00:00Z
            """)
    void aDateAndItsTimeAreReadTogether(String cells, Instant expected) {
        var read = imported("text;date;time\na;" + cells);

        assertThat(read.posts()).extracting(Post::createdAt).containsExactly(expected);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-25;morning    | is not a time of day
            2026-03-25 10:00 SAT; | is not a date
            2026-03-25 10:00 CST; | time_zone
            26/03/25;             | its year last
            """)
    void aDoubtAboutADateIsStated(String cells, String doubt) {
        assertThat(imported("text;date;time\na;" + cells).warnings())
                .singleElement()
                .asString()
                .contains(doubt);
    }

    @Test
    void theParametersSettleThoseDoubts() {
        var read = new Importer().zone("Asia/Shanghai").order(DateOrder.DMY).read("text,date\na,26/03/25 10:00 CST");

        assertThat(read.posts()).extracting(Post::createdAt).containsExactly(Instant.parse("2025-03-26T02:00:00Z"));
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Created At (UTC)", "Date [GMT]", "Date Posted", "Posted On"})
    void aDateColumnHasManyNames(String name) {
        assertThat(imported("text," + name + "\na,2026-03-25").posts())
                .extracting(Post::createdAt)
                .containsExactly(Instant.parse("2026-03-25T00:00:00Z"));
    }

    @Test
    void anIdLosesTheGuardThatKeptItsZeros() {
        assertThat(imported("id,text\n=\"0071\",a\n'0072,b\n\"=\"\"0073\"\"\",c")
                        .ids())
                .containsExactly("0071", "0072", "0073");
    }
}
