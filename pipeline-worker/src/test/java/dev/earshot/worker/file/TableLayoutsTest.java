package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "text,kind,role\ngood,reply,admin\nbad,comment,user",
                "id,text,type,format,by\n1,good,post,link,user\n2,bad,reply,photo,brand",
                "Feedback,Type\ngood,Review\nbad,Praise",
                "Title,Brand export\nDate,2026-03-31\n\nText\ngood\nbad",
                "Title,Brand export\nDate,2026-03-31\nid,text\n1,good\n2,bad",
                "Source,Brandwatch,Date,2026-03-31,Title,March\n\nid,text\n1,good\n2,bad",
                "Description,Our export\n\nid,text\n1,good\n2,bad",
                "Review\nNr,Text,Region\n1,good,north\n2,bad,south",
                "Brand export,,\nNr,Text,Region\n1,good,north\n2,bad,south",
                "Brand export\ntext\ngood\nbad",
                ",text\n0,good\n1,bad",
                "id,text,author,lang\n1,good\n2,bad,ann",
                "id,text,likes,author\n1,good,3\n2,bad,4,ann"
            })
    void theHeaderIsNeitherATitleNorARow(String file) {
        var read = imported(file);

        assertThat(read.texts()).containsExactly("good", "bad");
        assertThat(read.warnings()).isEmpty();
        assertThat(read.problems()).isEmpty();
    }

    @Test
    void aSentenceWithCommasIsNoHeader() {
        assertThat(imported("text\nGreat\nPlease like, comment, share\nBad, cold, late")
                        .texts())
                .containsExactly("Great", "Please like, comment, share", "Bad, cold, late");
    }

    @Test
    void aRowDoesNotStandInForAHeaderThatIsNotRecognised() {
        assertThat(imported("Verbatim,Type\nGreat,Praise\nSlow,Review\nLovely,Praise")
                        .failure())
                .contains("columns=text:NAME", "Verbatim, Type");
    }

    @Test
    void manyLinesAboveTheHeaderAreCounted() {
        assertThat(imported("A note\n".repeat(4) + "id,text\n1,a").warnings())
                .containsExactly("file1: the 4 lines above its header were not read.");
    }

    @Test
    void aRowThatALineBreakCutIsReported() {
        var read = imported("id,author,text,date,likes\n1,ann,first\nsecond,2026-03-25,5\n2,bob,ok,2026-03-25,6");

        assertThat(read.ids()).containsExactly("1", "2");
        assertThat(read.problems()).singleElement().asString().startsWith("3: the row has 3 cells and the header 5");
        assertThat(read.warnings()).singleElement().asString().contains("\"first\" at line 2");
        assertThat(imported("id,text,author\n1,Good, but slow,\n2,fine,bob").warnings())
                .singleElement()
                .asString()
                .contains("\"Good\" at line 2");
    }

    @Test
    void aFooterIsNoPost() {
        assertThat(imported("id,text,date,likes\n1,good,2026-03-25,3\nTotal,1 post,,3")
                        .problems())
                .containsExactly("3: the row is a total");
    }

    @Test
    void anOversizeRowCostsOnlyItself() {
        var read = imported("id,text\n1,a\n2,\"" + "x".repeat(9 << 20) + "\nmore\"\n3,c");

        assertThat(read.ids()).containsExactly("1", "3");
        assertThat(read.problems())
                .containsExactly("3: the record is larger than 8 MiB, which costs the lines up to 4");
    }

    @Test
    void aSheetsMillionEmptyRowsArePassedOver() {
        var read = imported("id,text\r\n1,a\r\n" + ",\r\n".repeat(1_048_000) + "2,\r\n3,c");

        assertThat(read.ids()).containsExactly("1", "3");
        assertThat(read.problems()).containsExactly("1048003: the row has no text");
    }

    @Test
    void aCommentIsNotKnownByTheIdOfItsVideo() {
        assertThat(imported("comment_id,video_id,text\nc1,v1,one\nc2,v1,two").ids())
                .containsExactly("c1", "c2");
        assertThat(imported("video_id,comment\nv1,one\nv1,two").ids())
                .doesNotHaveDuplicates()
                .doesNotContain("v1");
        assertThat(imported("video_id,description\nv1,one").ids()).containsExactly("v1");
    }

    @Test
    void rowsThatShareAnIdButNotATextAreAllKept() {
        var read = new Importer().source(Source.X).read("id,text\n7,one\n7,two\n7,one");

        assertThat(read.ids())
                .startsWith("7")
                .endsWith("7")
                .filteredOn("7"::equals)
                .hasSize(2);
        assertThat(read.warnings()).singleElement().asString().contains("earlier row", "\"7\" at line 3");
        assertThat(imported("id,text,date,scraped_at\n7,one,2026-03-25,2026-03-26\n7,edited,2026-03-25,2026-03-27")
                        .ids())
                .containsExactly("7", "7");
    }

    @Test
    void aTextOrADateThatWasLeftUnreadIsPointedOut() {
        assertThat(imported("id,title,Verbatim,Sent\n1,Mr,Great coffee,2026-03-25")
                        .warnings())
                .containsExactlyInAnyOrder(
                        "file1: only its titles were read; if Verbatim is the one to read, set columns=text:Verbatim.",
                        "file1: no date column was recognised; if Sent is the one to read, set columns=created_at:Sent.");
    }
}
