package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonDetectionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'text': 'a', 'author': 'bob', 'likeCount': 5, 'retweetCount': 1",
                "'content': 'a', 'user': {'username': 'bob'}, 'likeCount': 5, 'retweetCount': 1",
                "'title': 'a', 'subreddit': 'x', 'likes': 5, 'username': 'bob'",
                "'body': 'a', 'link_id': 77, 'author': 'bob', 'score': 5",
                "'text': 'a', 'reactionType': 'like', 'user': 'bob', 'likes': 5"
            })
    void aNameOrTwoDoNotMakeATableAPlatformsExport(String fields) {
        assertThat(read("{'id': 1, 'date': '2026-03-25', " + fields + "}").posts())
                .extracting(
                        Post::source,
                        Post::fullText,
                        post -> post.author().username(),
                        post -> post.counts().likes(),
                        Post::createdAt)
                .containsExactly(tuple(Source.OTHER, "a", "bob", 5L, Instant.parse("2026-03-25T00:00:00Z")));
    }

    @Test
    void mostRecordsDecideAndFillerHasNoSay() {
        String tweet = "{'id': '7', 'text': 'a', 'author': {'userName': 'bob'}, 'likeCount': 5, 'retweetCount': 1}\n";

        assertThat(read("{'noResults': true}\n".repeat(5) + tweet).posts())
                .extracting(Post::source)
                .containsExactly(Source.X);
        assertThat(read(tweet + "{'text': 'b'}\n{'text': 'c'}").texts()).containsExactly("a", "b", "c");
    }

    @Test
    void aFileThatWasMistakenForAnExportIsToldTheWayOut() {
        assertThat(read("{'source_platform': 'forum', 'data': {}, 'text': 'a'}").failure())
                .contains("format=json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'message': 'a', 'user': 'bob', 'mentions': ['x']}\n{'message': 'b', 'mentions': []}",
                "{'id': 'exp1', 'title': 'My export', 'posts': [{'text': 'a'}, {'text': 'b'}]}",
                "{'title': 'My export', 'comments': [{'text': 'a'}, {'text': 'b'}]}",
                "{'message': 'success', 'data': [{'text': 'a'}, {'text': 'b'}]}",
                "{'caption': 'a', 'comments': [{'text': 'no'}]}\n{'caption': 'b', 'comments': []}"
            })
    void aWrapperIsToldFromARecordWithAList(String file) {
        assertThat(read(file).texts()).containsExactly("a", "b");
    }

    @Test
    void aLonePostWithCommentsIsARecord() {
        assertThat(read("{'id': 1, 'text': 'a', 'comments': [{'text': 'no'}]}").texts())
                .containsExactly("a");
    }

    @Test
    void aRecordThatLacksAColumnDoesNotBorrowOneOfAnotherMeaning() {
        var read = read("{'id': 1, 'text': null, 'description': 'my bio'}\n{'id': null, 'post_id': 7, 'text': 'a'}");

        assertThat(read.texts()).containsExactly("a");
        assertThat(read.ids()).doesNotContain("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s\n%s\n%s\n%s", "[%s,\n%s,\n%s,\n%s]", "{'data': [%s,\n%s,\n%s,\n%s]}"})
    void aRecordTooLargeToHoldCostsOnlyItself(String layout) {
        var read = read(layout.formatted(
                "{'text': 'a'}",
                "{'text': 'b', 'x': [" + "{},".repeat(500_000) + "{}]}",
                "{'text': '" + "x".repeat(9 << 20) + "'}",
                "{'text': 'd'}"));

        assertThat(read.texts()).containsExactly("a", "d");
        assertThat(read.problems())
                .containsExactly(
                        "2: the record has more than a million names, values and brackets",
                        "3: the record is larger than 8 MiB");
    }

    @Test
    void aListLongerThanTheLargestRecordKeepsEveryRecordWhole() {
        String text = "é".repeat(50_000);

        assertThat(read("\ufeff[" + ("{'text': '" + text + "'},").repeat(200) + "]")
                        .texts())
                .hasSize(200)
                .containsOnly(text);
    }

    private static Importer.Imported read(String json) {
        return imported(json.replace('\'', '"'));
    }
}
