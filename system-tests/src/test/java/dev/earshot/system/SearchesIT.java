package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchesIT {
    private final Api api = Api.newAccount();

    @Test
    void theSampleGivesAnalysedPostsThatSayTheyAreInvented() {
        JsonNode run = api.search(prompt(
                "Cold brewing",
                "sample",
                "{num_comments_per_post: 2, content_analysis_actions: ['sentiment', 'emotions']}"));
        List<JsonNode> found = api.mentionsOf(run);

        assertThat(column(run.at("/status/steps"), "/name")).containsExactly("scraping", "analysis");
        assertThat(run.path("progress")).isEqualTo(json("{done: %1$d, total: %1$d}", found.size()));
        assertThat(run.at("/report/sources/0"))
                .isEqualTo(json(
                        "{source: 'sample', provider: 'sample', outcome: 'ok', count: %d, detail: null}",
                        found.size()));
        assertThat(found).hasSizeGreaterThan(50).allSatisfy(mention -> {
            assertThat(mention.at("/author/headline").asText()).contains("Invented");
            assertThat(mention.path("comments")).hasSizeLessThanOrEqualTo(2);
            assertThat(mention.path("sentiment").isObject())
                    .isEqualTo(mention.path("language").asText().equals("en"));
            assertThat(mention.path("emotions").isObject())
                    .isEqualTo(mention.path("sentiment").isObject());
        });
        assertThat(found.stream().map(mention -> mention.path("sentiment_score").asDouble()))
                .anyMatch(score -> score > 0.5)
                .anyMatch(score -> score < -0.5);
    }

    @Test
    void datesAndLanguageAreEnforced() {
        List<JsonNode> july = api.mentionsOf(api.search(
                prompt("coffee", "sample", "{date_range: {from: '2026-07-01', to: '2026-07-31'}, language: 'en-GB'}")));

        assertThat(july)
                .isNotEmpty()
                .allSatisfy(mention -> assertThat(
                                Instant.ofEpochSecond(mention.path("created_at").longValue())
                                        .toString())
                        .startsWith("2026-07"));
        assertThat(api.search(prompt("grinder", "sample", "{language: 'fi'}"))
                        .at("/report/sources/0/outcome")
                        .asText())
                .isEqualTo("empty");
    }

    @Test
    void sourcesShareTheCountAndWhatOneCannotFillGoesToTheOthers() {
        FakeReddit.reset();
        FakeReddit.onSearch(null, FakeReddit.page(0, 100, null));
        String body =
                "{search_query: {type: 'prompt', sources: ['reddit', 'sample', 'youtube'], search_query: '%s'}, count: 60, num_comments_per_post: 0}";

        JsonNode even = api.search(json(body, "coffee"));
        JsonNode uneven = api.search(json(body, "nothing in the sample says xylophone"));

        assertThat(column(even.at("/report/sources"), "/count")).containsExactly("30", "30", "0");
        assertThat(column(uneven.at("/report/sources"), "/count")).containsExactly("60", "0", "0");
        assertThat(column(uneven.at("/report/sources"), "/outcome")).containsExactly("ok", "empty", "unavailable");
        assertThat(statusOf(uneven)).isEqualTo("completed");
    }

    @ParameterizedTest
    @CsvSource({"rss, EARSHOT_RSS_SEARCH_URL", "youtube, EARSHOT_YOUTUBE_API_KEY", "other, imported other posts"})
    void aSourceWithNoProviderFailsItsRunAndNamesWhatItNeeds(String source, String need) {
        JsonNode run = api.search(prompt("coffee", source, "{}"));

        assertThat(statusOf(run)).isEqualTo("failed");
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("unavailable");
        assertThat(run.at("/status/steps/0/name").asText()).isEqualTo("scraping");
        assertThat(run.at("/status/steps/0/error_message").asText()).contains(need);
    }

    @Test
    void whatCannotBeDoneIsAWarningAndTheRestIsDone() {
        JsonNode run = api.search(
                prompt(
                        "coffee",
                        "sample",
                        "{count: 20, country_code: 'fr', enable_transcribing: true, enable_visual_recognition: true, content_analysis_actions: ['intent']}"));

        assertThat(run.at("/report/warnings").toString())
                .contains("country_code", "enable_visual_recognition", "EARSHOT_TESSERACT");
        assertThat(api.mentionsOf(run))
                .hasSize(20)
                .allMatch(mention -> mention.path("content_intention").isTextual());
    }

    @Test
    void theArchiveSearchesThisAccountsImportsByStem() {
        api.imported(lines(
                post("a", "{title: 'Grinding beans', selftext: 'at the café'}"),
                post("b", "{title: 'Bean grinds for cafes', subreddit: 'Espresso', author: 'Ann'}"),
                post("c", "{title: 'Beans on toast'}")));
        Api.newAccount().imported(lines(post("d", "{title: 'Grind beans, cafe'}")));
        String archive = "{providers: {reddit: 'archive'}}";

        assertThat(ids(api.mentionsOf(api.search(prompt("cafe bean grind", "reddit", archive)))))
                .containsExactlyInAnyOrder("t3_a", "t3_b");
        for (String address : List.of("reddit.com/r/espresso", "reddit.com/u/ann", "redd.it/b")) {
            assertThat(ids(api.mentionsOf(
                            api.search(Bodies.url("reddit", address).setAll(json(archive))))))
                    .containsExactly("t3_b");
        }
    }

    @Test
    void anAccountsUnfinishedRunsAreLimited() {
        FakeReddit.reset();
        String dataset = api.newDataset();
        IntStream.range(0, Earshot.MAX_UNFINISHED_RUNS).forEach(n -> FakeReddit.startHangingRun(api, dataset));

        Answer refused = api.post("/v1/datasets/" + dataset + "/runs", prompt("x", "sample", "{}"));

        assertThat(refused.refused(429, "too_many_requests").asText()).contains("unfinished runs");
        assertThat(refused.response().header("Retry-After")).isEqualTo("5");
        api.delete("/v1/datasets/" + dataset);
        assertThat(statusOf(api.search(prompt("coffee", "sample", "{count: 20}"))))
                .isEqualTo("completed");
    }

    @Test
    void waitAnswersAfterItsSecondsWhenTheRunGoesOn() {
        FakeReddit.reset();
        String run = Api.pathOf(FakeReddit.startHangingRun(api, api.newDataset()));

        assertThat(statusOf(api.get(run + "?wait=1").data())).isIn("pending", "working");
        api.get(run + "?wait=61").invalidAt("query.wait");
    }
}
