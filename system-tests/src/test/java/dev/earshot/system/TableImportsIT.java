package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class TableImportsIT {
    private final Api api = Api.newAccount();
    private final String dataset = api.newDataset();

    @Test
    void everyParameterReachesTheReaderOfAZippedTable() throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(zipped)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("posts.csv"));
            zip.write("Nr;Verbatim;User;Date;Likes\n7;Ω;@ann;03/04/2026 10:00;1.200\n".getBytes("windows-1253"));
            zip.putNextEntry(new ZipEntry("logo.png"));
            zip.write(new byte[3 << 20]);
        }

        JsonNode run = api.ended(api.upload(
                        dataset,
                        "?format=csv&encoding=cp1253&source=x&columns=id:Nr,text:Verbatim&time_zone=Asia/Tokyo&date_order=dmy",
                        zipped.toByteArray())
                .data(202));

        assertThat(api.mentionsOf(run))
                .extracting(
                        mention -> Stream.of("/source", "/id", "/text", "/author/title", "/created_at", "/num_likes")
                                .map(field -> mention.at(field).asText())
                                .toList())
                .containsExactly(List.of("x", "7", "Ω", "@ann", "1775178000", "1200"));
        assertThat(run.at("/report/warnings").toString()).contains("file1/logo.png");
    }

    @Test
    void ambiguousDatesFailTheRunAndStoreNothing() {
        JsonNode run = api.importInto(dataset, lines("text,date", "a,2026-03-25", "b,03/04/2026"));

        assertThat(run.at("/status/steps/0/error_message").asText()).contains("03/04/2026 at line 3", "date_order");
        assertThat(api.mentionsOf(run)).isEmpty();
    }

    @Test
    void unrelatedTablesMayBothNumberTheirRowsFromOne() {
        String first = api.imported(lines("id,text,likes", "1,Espresso,1", "2,Shared,1"));
        JsonNode run = api.importInto(dataset, lines("id,text,likes", "1,Green tea,2", "2,Shared,2", "3,Mate,2"));

        assertThat(ids(api.mentionsOf(run))).containsExactlyInAnyOrder(dataset + ":1", "2", "3");
        assertThat(column(run.at("/report/warnings"), ""))
                .singleElement()
                .asString()
                .contains(dataset + ":1");
        assertThat(column(api.mentions("{}"), "/text"))
                .containsExactlyInAnyOrder("Espresso", "Green tea", "Shared", "Mate");

        api.delete("/v1/datasets/" + first);
        api.importInto(dataset, lines("id,text,likes", "1,Green tea,9"));

        assertThat(api.mentions("{sort: 'likes'}")).hasSize(3).first().satisfies(mention -> {
            assertThat(mention.path("id").asText()).isEqualTo(dataset + ":1");
            assertThat(mention.path("num_likes").intValue()).isEqualTo(9);
        });
    }

    @Test
    void aRowInheritsNothingFromADeletedOneThatHadItsId() {
        api.delete("/v1/datasets/" + api.imported(lines("id,text,date", "1,Espresso,2026-03-25")));
        JsonNode run = api.importInto(dataset, lines("id,text", "1,Green tea"));

        assertThat(ids(api.mentionsOf(run))).containsExactly("1");
        assertThat(api.mentions("{}").get(0).path("created_at").isNull()).isTrue();
    }

    @Test
    void withinADatasetAnIdHasOneTextAndAChangeIsWarnedAbout() {
        JsonNode first = api.importInto(dataset, lines("id,text", "1,Draft"));
        JsonNode same = api.importInto(dataset, lines("id,text", "1,Draft"));
        JsonNode edited = api.importInto(dataset, lines("id,text", "1,Final"));

        assertThat(List.of(first, same))
                .allSatisfy(run -> assertThat(run.at("/report/warnings")).isEmpty());
        assertThat(edited.at("/report/warnings/0").asText()).contains("different text in this dataset");
        assertThat(column(api.mentions("{}"), "/text")).containsExactly("Final");
    }

    @Test
    void aThinRowKeepsWhatItDoesNotMention() {
        api.importInto(dataset, lines(post("a", "{title: 'Crema', selftext: 'Old', author: 'ann', score: 7}")));
        ObjectNode expected = (ObjectNode) withoutCollection(api.mentions("{}")).get(0);

        for (int replay = 0; replay < 2; replay++) {
            api.importInto(dataset, lines("id,text,source", "t3_a,New,reddit"));

            JsonNode mention = api.mentions("{filters: [[{type: 'keyword', operator: 'is', value: 'crema'}]]}")
                    .get(0);
            assertThat(mention.path("text").asText()).isEqualTo("New");
            assertThat(List.of("author", "title", "url", "num_likes", "engagement_rate"))
                    .allSatisfy(field -> assertThat(mention.path(field)).isEqualTo(expected.path(field)));
        }
    }

    @Test
    void aDeletedAuthorAndAHiddenCountDoNotLiveOn() {
        api.importInto(dataset, lines(post("a", "{author: 'ann', score: 7}")));
        api.importInto(dataset, lines("id,text,source,author,likes,comments", "t3_a,New,reddit,[deleted],-1,3"));

        JsonNode mention = api.mentions("{}").get(0);
        assertThat(mention.at("/author/title").asText()).isEqualTo("[deleted]");
        assertThat(column(mention.path("unknown_counts"), "")).contains("num_likes");
    }

    @Test
    void commentsFollowARowThatIsStoredUnderItsDataset() {
        api.imported(lines("id,text", "1,Espresso"));
        JsonNode run = api.importInto(dataset, lines(json("""
                {source: 'other', id: '1', text: 'Tea', author: {}, are_views_estimated: true,
                 comments: [{id: 'c', parent_id: '1', text: 'Which?'}]}""")));

        assertThat(api.mentionsOf(run).get(0).at("/comments/0/parent_id").asText())
                .isEqualTo(dataset + ":1");
    }

    @Test
    void mentionsSurviveARoundTripIntoAnotherAccount() {
        api.importInto(
                dataset,
                lines(
                        post("a", "{selftext: 'Tom &amp;amp;amp; Jerry', score: -3, num_comments: -1}"),
                        comment("c", "a", "{author: '[deleted]'}")),
                lines("id,text,author,views,source", "9007199254740993,Hello,ann,0,x", "2,No author,,,"));
        List<JsonNode> exported = api.mentions("{sort: 'likes'}");
        Api other = Api.newAccount();
        other.imported(lines(exported.stream()));

        assertThat(withoutCollection(other.mentions("{}"))).hasSize(3).hasSameElementsAs(withoutCollection(exported));
    }

    private static List<JsonNode> withoutCollection(List<JsonNode> mentions) {
        return mentions.stream()
                .<JsonNode>map(mention -> ((ObjectNode) mention).without(List.of("datasets", "dataset_run_at")))
                .toList();
    }
}
