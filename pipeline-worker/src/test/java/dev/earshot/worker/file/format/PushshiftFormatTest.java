package dev.earshot.worker.file.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Item;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PushshiftFormatTest {
    private static final Instant UPLOADED = Instant.parse("2026-05-01T00:00:00Z");

    @Test
    void aPostKeepsItsValuesWhateverTheirTypes() {
        Post post = post("""
                {"id": "abc", "title": "Q&amp;A", "selftext": "&amp;#x200B;\\n\\n&gt; see a.com?x=1&amp;copy=2", "author": "ann",
                 "subreddit": "coffee", "created_utc": "1700000000.0", "score": "12", "num_comments": -1,
                 "retrieved_on": 1700000050, "_meta": {"retrieved_2nd_on": 1700100000}}""");

        assertThat(post)
                .isEqualTo(new Post(
                        Source.REDDIT,
                        "t3_abc",
                        new Author(
                                "ann",
                                "u/ann",
                                "https://www.reddit.com/user/ann/",
                                "r/coffee",
                                "https://www.reddit.com/r/coffee/",
                                null),
                        "Q&A",
                        "> see a.com?x=1&copy=2",
                        "https://www.reddit.com/comments/abc/",
                        null,
                        List.of(),
                        new Counts(null, 12L, null, null, Instant.ofEpochSecond(1700100000)),
                        Instant.ofEpochSecond(1700000000)));
    }

    @Test
    void aRemovedPostKeepsItsTitleAndAFutureRetrievalIsNotBelieved() {
        Post post = post(
                "{\"id\": \"a\", \"title\": \"T\", \"selftext\": \"[removed]\", \"author\": \"[deleted]\", \"retrieved_on\": 4000000000}");

        assertThat(post.text()).isEmpty();
        assertThat(post.author().username()).isNull();
        assertThat(post.author().title()).isEqualTo("[deleted]");
        assertThat(post.counts().observedAt()).isEqualTo(UPLOADED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1700000000000", "\"1700000000\"", "\"2023-11-14 22:13:20\"", "\"2023-11-14T23:13:20+01:00\""})
    void aTimeReadsTheSameHoweverAToolWroteIt(String time) {
        assertThat(post("{\"id\": \"a\", \"selftext\": \"No title\", \"created_utc\": " + time + "}")
                        .createdAt())
                .isEqualTo(Instant.ofEpochSecond(1_700_000_000));
    }

    @Test
    void aGalleryKeepsItsOrderAndCaptions() {
        Post post = post("""
                {"id": "a", "title": "T", "subreddit": "x",
                 "gallery_data": {"items": [{"media_id": "2", "caption": "Crema"}, {"media_id": "failed"}, {"media_id": "1"}]},
                 "media_metadata": {"1": {"s": {"u": "https://i/1?a&amp;b", "x": 4, "y": 3}}, "2": {"s": {"u": "https://i/2"}}}}""");

        assertThat(post.media())
                .containsExactly(
                        new Media(Media.Type.IMAGE, List.of(new Media.Version("https://i/2", null, null)), "Crema"),
                        new Media(Media.Type.IMAGE, List.of(new Media.Version("https://i/1?a&b", 4, 3)), null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"t3_zz\" | t3_zz", "\"t1_c0\" | t1_c0", "null | t3_zz", "432 | t1_c0"})
    void aCommentFindsItsParentInEveryAgeOfFile(String parent, String expected) {
        Item item = read("{\"id\": \"c1\", \"link_id\": 1295, \"body\": \"hi\", \"parent_id\": " + parent + "}");

        assertThat(((Item.OfComment) item).comment().post().id()).isEqualTo("t3_zz");
        assertThat(((Item.OfComment) item).comment().parentId()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "[]",
                "{\"id\": 1, \"title\": \"A table's row\"}",
                "{\"title\": \"No id\", \"subreddit\": \"x\"}",
                "{\"id\": \"c\", \"link_id\": \"t3_a\"}"
            })
    void anythingElseIsUnusable(String record) {
        assertThat(read(record)).isInstanceOf(Item.Unusable.class);
    }

    private static Post post(String record) {
        return ((Item.OfPost) read(record)).post();
    }

    private static Item read(String record) {
        return new PushshiftFormat()
                .read(Json.read(record, JsonNode.class), UPLOADED)
                .get(0);
    }
}
