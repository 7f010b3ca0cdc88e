package dev.earshot.system;

import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MentionsIT {
    private static Api api;
    private static String first;
    private static String second;

    @BeforeAll
    static void importTwoOverlappingDatasets() {
        api = Api.newAccount();
        Object shared = post("c", "{title: '这个电池续航太差了', score: 30, num_comments: 2, created_utc: 1700092800}");
        first = api.imported(lines(
                post(
                        "a",
                        "{title: 'Café CRÈME', selftext: 'A cold-brew ☕ for me', score: 10, view_count: 100, created_utc: 1700006399}"),
                post(
                        "b",
                        "{title: 'Brewing it cold', selftext: 'brew', score: 10, num_crossposts: 4, created_utc: null}"),
                shared));
        second = api.newDataset();
        api.ended(api.upload(
                        second,
                        "?content_analysis_actions=sentiment,emotions",
                        lines(
                                shared,
                                post(
                                        "d",
                                        "{title: 'I hate this awful machine and I am so angry about it', score: 0, created_utc: null}"),
                                post(
                                        "e",
                                        "{title: 'I love this wonderful machine, thank you so much for it', url: 'https://i.redd.it/e.jpg', score: 5}")))
                .data(202));
    }

    @ParameterizedTest
    @CsvSource({
        "date, created_at",
        "likes, num_likes",
        "views, num_views",
        "comments, num_comments",
        "shares, num_shares",
        "engagement_rate, engagement_rate",
        "sentiment_score, sentiment_score",
        "dataset_run_at, dataset_run_at"
    })
    void everySortPagesThroughEachPostOnceWithNullsLast(String sort, String field) {
        for (String scope : List.of("null", "['%s', '%s']".formatted(first, second))) {
            for (String order : List.of("asc", "desc")) {
                List<JsonNode> found = api.mentions(
                        "{limit: 1, sort: '%s', order: '%s', dataset_ids: %s}".formatted(sort, order, scope));
                Comparator<Double> direction =
                        order.equals("asc") ? Comparator.naturalOrder() : Comparator.reverseOrder();

                assertThat(ids(found)).containsExactlyInAnyOrder("t3_a", "t3_b", "t3_c", "t3_d", "t3_e");
                assertThat(found.stream()
                                .map(row -> row.path(field).isNull()
                                        ? null
                                        : row.path(field).asDouble()))
                        .isSortedAccordingTo(Comparator.nullsLast(direction));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [{type: 'keyword', operator: 'is', value: 'cafe creme'}]                                        | a
            [{type: 'keyword', operator: 'is', value: 'cold brew'}]                                         | a
            [{type: 'keyword', operator: 'is', value: 'brewing'}]                                           | b
            [{type: 'keyword', operator: 'is', value: 'it'}]                                                | b d e
            [{type: 'keyword', operator: 'is', value: '电池'}]                                               | c
            [{type: 'keyword', operator: 'is', value: '☕'}]                                                 | a
            [{type: 'keyword', operator: 'is_not', value: 'machine'}]                                       | a b c
            [{type: 'sentiment', values: ['negative']}]                                                     | d
            [{type: 'dominant_emotion', values: ['joy', 'fear']}]                                           | e
            [{type: 'username', values: ['BY_A', 'by_d', 'by']}]                                            | a d
            [{type: 'has_sentiment', value: false}]                                                         | a b c
            [{type: 'language', values: ['zh-CN']}]                                                         | c
            [{type: 'has_media', value: true}]                                                              | e
            [{type: 'metric_change', metric: 'likes', operator: {type: 'in_range', min_value: 9.5, max_value: 1e30}}] | a b c
            [{type: 'source', values: ['x']}], [{type: 'country_code', values: ['us']}], [{type: 'has_media', value: true}] | e
            [{type: 'date_range', from: '2023-11-14', to: '2023-11-14'}]                                    | a e
            [{type: 'date_range', from: '2023-11-15', time_zone: 'Europe/Paris'}]                           | a c
            [{type: 'metric_change', metric: 'likes', operator: {type: 'less_than', value: 10}}]            | d e
            [{type: 'metric_change', metric: 'views', operator: {type: 'in_range', min_value: 100, max_value: 100}}] | a
            [{type: 'metric_change', metric: 'engagement_rate', operator: {type: 'greater_than', value: '0.09'}}]    | a
            [{type: 'has_media', value: false}, {type: 'keyword', operator: 'is', value: 'machine'}], [], [{type: 'language', values: ['zh']}] | c d
            """)
    void aFilterSelectsItsPosts(String groups, String expected) {
        assertThat(ids(api.mentions("{filters: [" + groups + "]}")))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(expected.split(" ")).map("t3_"::concat).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {q: 7}                                                                | body.q
            {sort: 'relevance'}                                                   | body.sort
            {cursor: 'bWVudGlvbnMvZGF0ZS9kZXNjOjE6eA'}                            | body.cursor
            {collection_ids: ['x']}                                               | body.collection_ids
            {filters: [{type: 'has_media', value: true}]}                         | body.filters.0
            {filters: [[{type: 'keyword', operator: 'is', value: 'a b c'}]]}      | body.filters.0.0.value
            {filters: [[{type: 'date_range', from: '2023-01-01', time_zone: 'Mars'}]]} | body.filters.0.0.time_zone
            {post_refs: [{source: 'reddit'}]}                                     | body.post_refs.0.id
            """)
    void aBadRequestNamesItsPlace(String body, String place) {
        api.post("/v1/mentions", body).invalidAt(place);
    }

    @Test
    void aPostIsOneMentionThatNamesEachOfItsDatasets() {
        assertThat(
                        api.mentions(
                                "{post_refs: [{source: 'reddit', id: 't3_c'}, {source: 'x', id: 't3_a'}], sources: ['reddit', 'x']}"))
                .singleElement()
                .satisfies(mention -> assertThat(ids(mention.path("datasets"))).containsExactly(first, second));
    }

    @Test
    void anotherAccountSeesNothing() {
        Api stranger = Api.newAccount();

        stranger.post("/v1/mentions", "{dataset_ids: ['%s', '%s']}".formatted(stranger.newDataset(), first))
                .refused(404, "dataset_not_found");
        assertThat(stranger.mentions("{post_refs: [{source: 'reddit', id: 't3_a'}]}"))
                .isEmpty();
    }

    @Test
    void aPostInNoLiveDatasetIsHiddenAtOnceAndThenPurged() {
        Api owner = Api.newAccount();
        String doomed = owner.imported(lines(
                post("only", "{}"),
                post("both", "{}"),
                Bodies.comment("c1", "only", "{}"),
                Bodies.comment("c2", "both", "{}"),
                Bodies.comment("c3", "absent", "{}")));
        String kept = owner.imported(lines(post("both", "{}")));
        String stored = "SELECT post_id FROM %s JOIN scope ON scope.key = account_key WHERE owner_id = '"
                + owner.accountId() + "'";

        owner.delete("/v1/datasets/" + doomed);

        assertThat(owner.mentions("{}"))
                .singleElement()
                .satisfies(mention -> assertThat(ids(mention.path("datasets"))).containsExactly(kept));
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(Database.column("dataset-service", stored.formatted("comment")))
                        .containsExactly("t3_both"));
        assertThat(Database.column("dataset-service", stored.formatted("mention")))
                .containsExactly("t3_both");
        assertThat(ids(owner.mentions("{}").get(0).path("comments"))).containsExactly("t1_c2");
    }

    @Test
    void aPageOfHugePostsEndsEarlyAndLosesNothing() {
        Api owner = Api.newAccount();
        String huge = "{selftext: '" + "long ".repeat(1_000_000) + "'}";
        owner.imported(lines(post("a", huge), post("b", huge), post("c", huge)));

        assertThat(owner.post("/v1/mentions", "{}").data()).hasSize(2);
        assertThat(ids(owner.mentions("{}"))).containsExactlyInAnyOrder("t3_a", "t3_b", "t3_c");
    }
}
