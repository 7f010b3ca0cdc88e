package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.gzip;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportsIT {
    private final Api api = Api.newAccount();
    private final String dataset = api.newDataset();

    @Test
    void commentsJoinTheirPostsWhicheverComesFirst() throws IOException {
        JsonNode commentsOnly = api.importInto(dataset, lines(comment("early", "a", "{score: 3}")));
        JsonNode run = api.importInto(dataset, gzip(lines(comment("same", "a", "{score: 7}"))), lines(post("a", "{}")));

        assertThat(statusOf(commentsOnly)).isEqualTo("completed");
        assertThat(run.path("kind").asText()).isEqualTo("import");
        assertThat(run.at("/progress/done")).isEqualTo(run.at("/progress/total"));
        assertThat(ids(api.mentionsOf(run).get(0).path("comments"))).containsExactly("t1_same", "t1_early");
        assertThat(ids(api.get("/v1/datasets/" + dataset + "/runs").data()))
                .containsExactly(
                        run.path("id").asText(), commentsOnly.path("id").asText());
    }

    @Test
    void waitingCommentsSurviveTheDeletionOfAnotherDatasetThatAlsoBroughtThem() {
        byte[] comments = lines(comment("c", "a", "{}"));
        api.importInto(dataset, comments);
        String other = api.imported(comments);

        api.delete("/v1/datasets/" + other);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> Database.column("dataset-service", "SELECT 1 FROM scope WHERE owner_id = '" + other + "'")
                        .isEmpty());

        assertThat(ids(api.mentionsOf(api.importInto(dataset, lines(post("a", "{}"))))
                        .get(0)
                        .path("comments")))
                .containsExactly("t1_c");
    }

    @Test
    void aBodyOfManyChunksIsStreamedAndRemovedAfterItsRun() {
        byte[] file =
                lines(IntStream.range(0, 2500).mapToObj(n -> post("p" + n, "{padding: '" + "x".repeat(1000) + "'}")));

        JsonNode run = api.ended(api.call(
                        "POST",
                        "/v1/datasets/" + dataset + "/imports?embed=false",
                        api.request().body(new ByteArrayInputStream(file)))
                .data(202));

        assertThat(run.path("mentions_count").intValue()).isEqualTo(2500);
        assertThat(run.at("/progress/total").intValue()).isEqualTo(file.length);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> Database.column(
                                "dataset-service",
                                "SELECT 1 FROM upload_chunk WHERE run_id = '"
                                        + run.path("id").asText() + "'")
                        .isEmpty());
    }

    @Test
    void theLatestObservationWinsInWhateverOrderFilesArrive() {
        api.importInto(dataset, lines(post("a", "{score: 40, retrieved_on: 1700000300}"), post("b", "{score: 1}")));
        api.importInto(
                dataset,
                lines(
                        post("a", "{score: 2, retrieved_on: 1700000100}"),
                        post("a", "{score: 15, retrieved_on: 1700000200}"),
                        post("b", "{score: 0}")));
        String moved =
                "{filters: [[{type: 'metric_change', metric: 'likes', operator: {type: 'changed_by', value: %d}}]]}";

        assertThat(column(api.mentions("{sort: 'likes'}"), "/num_likes")).containsExactly("40", "0");
        assertThat(api.get("/v1/datasets/" + dataset)
                        .data()
                        .path("mentions_count")
                        .intValue())
                .isEqualTo(2);
        assertThat(ids(api.mentions(moved.formatted(25)))).containsExactly("t3_a");
        assertThat(ids(api.mentions(moved.formatted(26)))).isEmpty();
        assertThat(ids(api.mentions(moved.formatted(-1)))).containsExactly("t3_b");
    }

    @Test
    void neitherARunWithoutAnAnalysisNorAnOlderTextReplacesIt() {
        byte[] file = lines(post("a", "{title: 'I love this grinder, it is wonderful'}"));
        JsonNode analysed = api.ended(api.upload(dataset, "?content_analysis_actions=sentiment,cta&embed=true", file)
                .data(202));
        api.importInto(dataset, file);
        api.ended(api.upload(
                        dataset,
                        "?content_analysis_actions=sentiment",
                        lines(post("a", "{title: 'I hate it', retrieved_on: 1700000001}")))
                .data(202));

        assertThat(analysed.at("/report/warnings")).isEmpty();
        assertThat(api.mentions("{}")).singleElement().satisfies(mention -> {
            assertThat(mention.path("sentiment_score").asDouble()).isGreaterThan(0.8);
            assertThat(mention.path("analysis_engine").asText()).isEqualTo("local");
        });
    }

    @Test
    void awkwardRecordsAreCleanedOrSkippedAndReported() {
        JsonNode run = api.importInto(
                dataset,
                lines(
                        "{\"id\": \"a\", \"title\": \"nul\\u0000 half\\ud83d &amp; more\", \"subreddit\": \"x\", \"score\": 9007199254740993, \"created_utc\": 1e30}",
                        "{\"id\": \"b\", \"title\": ",
                        "",
                        json("{id: 'c', text: 'from elsewhere'}"),
                        post("d", "{selftext: '" + "long ".repeat(1_500_000) + "'}")));

        assertThat(run.at("/report/skipped").intValue()).isEqualTo(2);
        assertThat(column(run.at("/report/problems"), "/line")).containsExactly("2", "4");
        assertThat(api.mentions("{}"))
                .satisfiesExactly(
                        large -> assertThat(large.path("text").asText()).hasSize(7_499_999), awkward -> {
                            assertThat(awkward.path("title").asText()).isEqualTo("nul half & more");
                            assertThat(awkward.path("num_likes").longValue()).isEqualTo(9_007_199_254_740_993L);
                            assertThat(awkward.path("created_at").isNull()).isTrue();
                        });
    }

    @Test
    void aFileWithNothingUsableFailsTheRunWhichKeepsTheRest() {
        JsonNode run = api.importInto(dataset, lines("id,remark", "1,hello"), lines(post("a", "{}")));

        assertThat(statusOf(run)).isEqualTo("failed");
        assertThat(run.at("/status/steps/0/error_message").asText())
                .contains("file1", "id, remark", "columns=text:NAME");
        assertThat(ids(api.mentionsOf(run))).containsExactly("t3_a");
    }

    @Test
    void aCutOffArchiveKeepsWhatItHeldAndAnEndlessOneIsRefused() throws IOException {
        byte[] whole = gzip(lines(IntStream.range(0, 900).mapToObj(n -> post("p" + n, "{}"))));

        JsonNode cut = api.importInto(dataset, Arrays.copyOf(whole, whole.length - 200));
        JsonNode endless = api.importInto(dataset, gzip(new byte[65 << 20]));

        assertThat(cut.path("mentions_count").intValue()).isBetween(800, 899);
        assertThat(cut.at("/report/sources/0/outcome").asText()).isEqualTo("partial");
        assertThat(endless.at("/status/steps/0/error_message").asText()).contains("EARSHOT_MAX_EXPANDED_SIZE");
    }

    @Test
    void aBadUploadIsRefusedBeforeItBecomesARun() {
        String path = "/v1/datasets/" + dataset + "/imports";
        byte[] file = lines(post("a", "{}"));

        api.call("POST", path, api.request()).invalidAt("body.file");
        api.call("POST", path, api.request().multiPart("other", "name", file)).invalidAt("body.file");
        for (String parameter : List.of(
                "engine=magic",
                "max_llm_posts=0",
                "format=pdf",
                "encoding=klingon",
                "source=sample",
                "columns=text",
                "columns=mood:Body",
                "columns=text:A,text:B",
                "time_zone=Mars",
                "date_order=ymd")) {
            api.upload(dataset, "?" + parameter, file)
                    .invalidAt("query." + parameter.split("=")[0]);
        }
        api.upload(dataset, "?content_analysis_actions=vibes", file).invalidAt("query.content_analysis_actions");
        Api.newAccount().upload(dataset, "", file).refused(404, "dataset_not_found");
        Api.newAccount()
                .call("POST", path, Api.newAccount().request().body(new byte[8 << 20]))
                .refused(404, "dataset_not_found");
        assertThat(api.call(
                                "POST",
                                path,
                                api.request()
                                        .contentType("multipart/form-data; boundary=x")
                                        .body(file))
                        .status())
                .isEqualTo(422);
        assertThat(api.get("/v1/datasets/" + dataset + "/runs").data()).isEmpty();
    }
}
