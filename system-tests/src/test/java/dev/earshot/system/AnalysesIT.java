package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.prompt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.AnalysisAction;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Backfills and pattern detections, with no LLM. */
class AnalysesIT {

    private static final String ALL = Json.write(Map.of("content_analysis_actions", AnalysisAction.values()));

    private final Api api = Api.newAccount("{credits: 200}");

    @Test
    void aBackfillFillsEveryAnalysisAndCollectsNothing() {
        String dataset = api.imported(lines(
                json(
                        "{id: 'ad', text: 'Stop overpaying for oat lattes! Dunkin in Boston does them well. Is Starbucks better? Follow us for more.'}"),
                json("{id: 'one', text: 'I ordered an oat latte.'}"),
                json("{id: 'zh', text: '今天的咖啡太好喝了，我明天还要再来'}")));
        List<JsonNode> before = api.mentions("{}");

        JsonNode run = api.ended(
                api.post("/v1/datasets/" + dataset + "/backfills", ALL).data(202));

        JsonNode ad = mention("ad");
        assertThat(List.of(
                        statusOf(run),
                        run.path("kind").asText(),
                        run.path("mentions_count").asText()))
                .containsExactly("completed", "backfill", "3");
        assertThat(column(run.at("/status/steps"), "/name")).containsExactly("scraping", "analysis");
        assertThat(column(api.get("/v1/datasets/" + dataset + "/runs").data(), "/kind"))
                .containsExactly("backfill", "import");
        assertThat(Stream.of("/hook/text", "/cta/text", "/questions/0/text", "/category", "/analysis_engine")
                        .map(at -> ad.at(at).asText()))
                .containsExactly(
                        "Stop overpaying for oat lattes!",
                        "Follow us for more.",
                        "Is Starbucks better?",
                        "food_drink",
                        "local");
        assertThat(column(ad.path("mentioned_brands"), "")).containsExactly("Dunkin", "Starbucks");
        assertThat(column(ad.path("entities"), "")).containsExactly("Dunkin", "Boston", "Starbucks");
        assertThat(Stream.of("hook", "cta", "questions", "mentioned_brands")
                        .map(field -> mention("one").path(field).toString()))
                .containsExactly("null", "null", "[]", "[]");
        assertThat(mention("zh")).isIn(before);
        assertThat(column(api.mentions("{}"), "/dataset_run_at")).isEqualTo(column(before, "/dataset_run_at"));
        assertThat(ids(api.mentions("{sort: 'sentiment_score', order: 'asc'}"))).endsWith("zh");
        assertThat(api.get("/v1/me").data().at("/usage/credits_used").asInt()).isZero();

        assertThat(ids(api.mentions(
                        "{filters: [[{type: 'content_topic', operator: 'any_of', values: ['Oat Latte']}]]}")))
                .containsExactlyInAnyOrder("ad", "one");
        assertThat(api.post("/v1/mentions/stats", "{group_by: 'content_topic'}")
                        .data()
                        .at("/0/count")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void anEditedPostNoLongerGivesItsOldTextAwayAndABackfillClearsTheRest() {
        String dataset = api.imported(lines(json("{id: 'a', text: 'Where is my suitcase? I hate waiting.'}")));
        String backfills = "/v1/datasets/" + dataset + "/backfills";
        api.ended(api.post(backfills, ALL).data(202));

        api.importInto(dataset, lines(json("{id: 'a', text: '今天的咖啡太好喝了，我明天还要再来'}")));
        assertThat(mention("a").toString()).doesNotContain("suitcase");
        assertThat(mention("a").path("sentiment_score").asDouble()).isNegative();
        assertThat(api.mentions("{q: 'lost luggage'}")).isEmpty();

        api.ended(api.post(backfills, ALL).data(202));
        assertThat(Stream.of("sentiment", "category", "entities", "analysis_engine"))
                .allMatch(field -> mention("a").path(field).isNull());
    }

    @Test
    void aBackfillThatCannotBeDoneIsRefusedAndOneOfNothingMakesNoAudience() {
        String dataset = api.newDataset();
        String path = "/v1/datasets/" + dataset + "/backfills";

        api.post(path, "{content_analysis_actions: ['vibes']}").invalidAt("body.content_analysis_actions.0");
        api.post(path, "{engine: 'magic'}").invalidAt("body.engine");
        api.post(path, "{engine: 'llm'}").refused(422, "llm_not_configured");
        api.upload(dataset, "?engine=llm", lines(json("{text: 'a'}"))).refused(422, "llm_not_configured");
        Api.newAccount().post(path, ALL).refused(404, "dataset_not_found");
        assertThat(statusOf(api.ended(api.post(path, ALL).data(202)))).isEqualTo("completed");
        assertThat(api.post(
                                "/v1/audience_datasets/" + api.newAudience() + "/runs",
                                json("{source_dataset_id: '%s'}", dataset))
                        .status())
                .isBetween(400, 499);
    }

    @Test
    void aPatternHasThemesOfRealPostsAndGoesWithItsDataset() {
        JsonNode search = api.search(prompt("cold brew", "sample", "{count: 60, num_comments_per_post: 0}"));
        String dataset = search.path("dataset_id").asText();

        JsonNode started = api.post("/v1/pattern_detections", json("{dataset_id: '%s', name: 'Brews'}", dataset))
                .data(202);
        String detection = "/v1/pattern_detections/" + started.path("run_id").asText();
        String path = "/v1/patterns/"
                + api.get(detection + "?wait=60").data().path("pattern_id").asText();
        JsonNode pattern = api.get(path).data();

        assertThat(started.path("pattern_id").isNull()).isTrue();
        assertThat(pattern.path("name").asText()).isEqualTo("Brews");
        assertThat(api.get("/v1/datasets/" + dataset + "/patterns").data()).containsExactly(pattern);
        assertThat(column(pattern.path("items"), "/title"))
                .hasSizeBetween(2, 15)
                .doesNotHaveDuplicates();
        assertThat(pattern.path("items"))
                .allSatisfy(item -> assertThat(api.mentions("{post_refs: " + item.path("post_refs") + "}"))
                        .hasSize(item.path("post_count").asInt()));
        assertThat(ids(api.get("/v1/datasets/" + dataset + "/runs").data()))
                .containsExactly(search.path("id").asText());
        api.get("/v1/pattern_detections/" + search.path("id").asText()).refused(404, "pattern_detection_not_found");
        Api.newAccount().get(path).refused(404, "pattern_not_found");
        Api.newAccount().get(detection).refused(404, "pattern_detection_not_found");

        api.delete("/v1/datasets/" + dataset);
        api.get(path).refused(404, "pattern_not_found");
        api.get(detection).refused(404, "pattern_detection_not_found");
    }

    @Test
    void aDetectionWithNothingToFindSaysWhy() {
        String chinese = api.imported(lines(IntStream.range(0, 5).mapToObj(n -> json("{text: '今天的咖啡太好喝了，第%d杯'}", n))));
        String run = api.post("/v1/pattern_detections", json("{dataset_id: '%s'}", chinese))
                .data(202)
                .path("run_id")
                .asText();

        assertThat(api.get("/v1/pattern_detections/" + run + "?wait=60")
                        .data()
                        .at("/status/steps/1/error_message")
                        .asText())
                .contains("only 0 are in English");
        api.post("/v1/pattern_detections", json("{dataset_id: '%s'}", api.newDataset()))
                .refused(422, "too_few_mentions");
        api.post("/v1/pattern_detections", "{dataset_id: 'ds_none'}").refused(404, "dataset_not_found");
        api.post("/v1/pattern_detections", "{}").invalidAt("body.dataset_id");
    }

    private JsonNode mention(String id) {
        return api.mentions("{post_refs: [{source: 'other', id: '%s'}]}".formatted(id))
                .get(0);
    }
}
