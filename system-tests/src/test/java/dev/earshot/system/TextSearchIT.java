package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code q} of mentions. */
class TextSearchIT {

    private static Api api;
    private static String dataset;

    @BeforeAll
    static void importPosts() {
        api = Api.newAccount();
        dataset = api.newDataset();
        api.ended(api.upload(
                        dataset,
                        "",
                        lines(
                                row(
                                        "bag",
                                        1,
                                        "The airline lost my luggage and it never arrived at the carousel in Denver."),
                                row(
                                        "case",
                                        9,
                                        "Packing a suitcase for two weeks: roll your shirts, and leave the second jacket."),
                                row(
                                        "lounge",
                                        5,
                                        "Lounges ranked: the lounge in Doha beats every other lounge that I have seen."),
                                row(
                                        "aside",
                                        7,
                                        "We had a long day of meetings, then dinner, then a taxi, then a walk by the river, and at last a lounge."),
                                row(
                                        "bread",
                                        3,
                                        "Sourdough needs a lively starter, strong flour and a very hot oven to rise well."),
                                row("zh", 2, "今天的咖啡太好喝了，我明天还要再来 ☕")))
                .data(202));
        Api other = Api.newAccount();
        other.ended(other.upload(other.newDataset(), "", lines(row("theirs", 1, "My suitcase never showed up")))
                .data(202));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LOUNGES              | lounge aside
            lounge -doha         | aside
            lounge -"long day"   | lounge
            "other lounge"       | lounge
            "lounge other"       |
            lounge sourdough     |
            咖啡                  | zh
            啡咖                  |
            ☕                   | zh
            ') or 1=1; -- %      |
            """)
    void byKeywordEveryWordMustBeThereAndTheMostAboutItComesFirst(String q, String found) {
        assertThat(String.join(
                        " ",
                        ids(api.mentions(
                                json("{search_mode: 'keyword'}").put("q", q).toString()))))
                .isEqualTo(Objects.requireNonNullElse(found, ""));
    }

    @Test
    void byMeaningAPostNeedsNoneOfTheWords() {
        assertThat(ids(api.mentions("{q: 'my baggage is missing', search_mode: 'semantic'}")))
                .startsWith("bag")
                .doesNotContain("bread", "theirs");
        assertThat(ids(api.mentions("{q: 'baking a loaf', search_mode: 'semantic'}")))
                .startsWith("bread");
    }

    @Test
    void byDefaultBothCountAndAnyLanguageIsStillFoundByItsWords() {
        assertThat(ids(api.mentions("{q: 'suitcase'}")))
                .startsWith("case", "bag")
                .doesNotContain("bread");
        assertThat(ids(api.mentions("{q: '咖啡'}"))).containsExactly("zh");
    }

    @Test
    void aRankingCanBePagedReversedAndFiltered() {
        List<String> ranked = ids(api.mentions("{q: 'suitcase'}"));
        String popular = "[[{type: 'metric_change', metric: 'likes', operator: {type: 'less_than', value: 2}}]]";

        assertThat(ids(api.mentions("{q: 'suitcase', limit: 1}"))).isEqualTo(ranked);
        assertThat(ids(api.mentions("{q: 'suitcase', limit: 1, order: 'asc'}"))).endsWith("bag", "case");
        assertThat(ids(api.mentions("{q: 'suitcase', filters: %s}".formatted(popular))))
                .containsExactly("bag");
    }

    @Test
    void otherSortsStatsAndExportsHaveOnlyThePostsWithTheWordsOrCloseInMeaning() {
        String q = "q: 'suitcase lost by the airline', ";
        List<String> exported = ids(api.post("/v1/mentions/export", "{" + q + "format: 'ndjson'}")
                .response()
                .asString()
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList());

        assertThat(exported).contains("bag").doesNotContain("bread", "lounge", "aside");
        assertThat(ids(api.mentions("{" + q + "sort: 'likes', limit: 1}")))
                .containsExactlyInAnyOrderElementsOf(exported);
        assertThat(column(
                        api.post("/v1/mentions/stats", "{" + q + "group_by: 'source'}")
                                .data(),
                        "/count"))
                .containsExactly("" + exported.size());
        assertThat(api.post("/v1/mentions/stats", "{q: 'Zyxcorp', group_by: 'source'}")
                        .data())
                .isEmpty();
    }

    @Test
    void aPostIsFoundByMeaningOnceItIsEmbeddedAndNotAfterItsDatasetIsDeleted() {
        Api own = Api.newAccount();
        String unembedded = own.imported(lines(row("cat", 1, "Our kitten sleeps on the radiator all winter long.")));
        String search = "{q: 'young cat', search_mode: 'semantic'}";
        assertThat(own.mentions(search)).isEmpty();

        own.ended(own.post("/v1/datasets/" + unembedded + "/backfills", "{}").data(202));
        assertThat(ids(own.mentions(search))).containsExactly("cat");

        own.delete("/v1/datasets/" + unembedded);
        assertThat(own.mentions(search)).isEmpty();
        await().atMost(Duration.ofSeconds(60))
                .until(() -> Database.column("dataset-service", """
                        SELECT mention_key FROM embedding FULL JOIN embedding_sketch USING (mention_key)
                        WHERE mention_key NOT IN (SELECT mention_key FROM listing JOIN scope ON scope.key = scope_key
                                                  JOIN container ON container.id = owner_id AND deleted_at IS NULL)""").isEmpty());
    }

    @Test
    void aQueryThatCannotBeSearchedIsRefused() {
        api.post("/v1/mentions", "{q: '?! -only'}").invalidAt("body.q");
        api.post("/v1/mentions", json("{}").put("q", "a ".repeat(101))).invalidAt("body.q");
        api.post("/v1/mentions", json("{}").put("q", "a".repeat(1001))).invalidAt("body.q");
        api.post("/v1/mentions", "{q: 'a', search_mode: 'fuzzy'}").invalidAt("body.search_mode");
        api.post("/v1/mentions", "{sort: 'relevance'}").invalidAt("body.sort");
    }

    private static JsonNode row(String id, int likes, String text) {
        return json("{id: '%s', likes: %d}", id, likes).put("text", text);
    }
}
