package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Counts;
import dev.earshot.worker.file.stream.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'text': 'crème 😀'}\n{'text': 'b'}",
                "\n{'text': 'crème 😀'}  \r\n\r\n  {'text': 'b'}\r\n",
                "{'text': 'crème 😀'}\r{'text': 'b'}\r",
                "\ufeff{'text': 'crème 😀'}\n\ufeff{'text': 'b'}",
                "[{'text': 'crème 😀'}, {'text': 'b'}]",
                "// Posts\n[\n  {'text': 'crème 😀',},\n  {'text': 'b'},\n]",
                "{\n  'text': 'crème 😀'\n}\n{\n  'text': 'b'\n}\n",
                "{'n': 1,\n 'text': 'crème 😀'}\n{'n': 2,\n 'text': 'b'}",
                "{\n 'data': [{'text': 'crème 😀'},\n {'text': 'b'}], 'metadata': {'text': 'no'}}",
                "{'meta': {'text': 'no'}, 'items': [{'text': 'crème 😀'}]}\n{'items': [{'text': 'b'}]}",
                "{'items': [{'text': 'no'}], 'text': 'crème 😀'}\n{'body': 'b', 'text': null}",
                "of a line'}\n{'text': 'crème 😀'}\n{'text': 'b'}"
            })
    void recordsAreFoundHoweverTheyAreLaidOut(String file) {
        assertThat(imported(file.replace('\'', '"')).texts()).containsExactly("crème 😀", "b");
    }

    @Test
    void aBadLineCostsOnlyItself() {
        var read = imported(String.join(
                "\r\n",
                "{\"text\": ",
                "{\"text\": \"a\"}",
                "",
                "{\"text\": \"" + "x".repeat(Records.MAX_BYTES) + "\"}",
                "[".repeat(500),
                "7",
                "{\"text\": \"z\", \"likes\": NaN}"));

        assertThat(read.texts()).containsExactly("a", "z");
        assertThat(read.problems())
                .containsExactly(
                        "1: the record is not valid JSON, from column 10",
                        "4: the record is larger than 8 MiB",
                        "5: the record is nested too deeply, or has an overlong number",
                        "6: the row has no text");
    }

    @Test
    void aFaultInAListEndsItAndNamesItsLine() {
        var cut = imported("[{\"text\": \"a\"},\n{\"text\": }]");

        assertThat(cut.texts()).containsExactly("a");
        assertThat(cut.report().sources().get(0).detail()).contains("at line 2");
        assertThat(cut.problems()).singleElement().asString().startsWith("2: the record is not valid JSON");
        assertThat(imported("[{\"text\": \"" + "x".repeat(9 << 20) + "\"}]").failure())
                .contains("8 MiB");
    }

    @Test
    void innerObjectsGiveColumnsAndNumbersKeepTheirDigits() {
        var read = imported("""
                {"id": 9007199254740993, "text": "a", "user": {"screen_name": "ann"}, "likes": 1.2e3, "comments": [1]}
                {"id": 12.0, "text": "b"}
                {"id": 1.2345678901234568e18, "text": "c"}
                {"id": 1.2345678901234568e18, "text": "d"}""");

        assertThat(read.ids()).startsWith("9007199254740993", "12").doesNotHaveDuplicates();
        assertThat(read.posts().get(0).author().username()).isEqualTo("ann");
        assertThat(read.posts().get(0).counts()).isEqualTo(new Counts(null, 1200L, null, null, Importer.UPLOADED));
    }

    @Test
    void aFileOfUselessRecordsIsNotReadToItsEnd() {
        var read = imported("{\"text\": \"\"}\n".repeat(5000));

        assertThat(read.report().skipped()).isEqualTo(1000);
        assertThat(read.problems()).hasSize(100);
        assertThat(read.failure()).contains("first 1000 records", "at line 1, the row has no text");
    }
}
