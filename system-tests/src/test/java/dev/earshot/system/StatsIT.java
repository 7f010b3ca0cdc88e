package dev.earshot.system;

import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatsIT {
    private static Api api;
    private static String first;
    private static String second;

    /** Los Angeles moved its clocks on 8 March 2026. */
    @BeforeAll
    static void importTwoOverlappingDatasets() {
        api = Api.newAccount();
        Object shared = post(
                "a",
                "{title: 'I love this wonderful machine, thank you so much', author: 'Ann', score: 10, num_comments: 2, created_utc: '2026-03-01T07:59:59Z'}");
        first = api.imported(lines(
                shared,
                post("b", "{author: 'ann', score: 9000000000000000000, created_utc: '2026-04-01T07:00:00Z'}"),
                post("c", "{author: '[deleted]', score: 9000000000000000000, created_utc: null}")));
        second = api.newDataset();
        api.ended(api.upload(
                        second,
                        "?content_analysis_actions=sentiment,emotions",
                        lines(
                                shared,
                                post(
                                        "d",
                                        "{title: 'I hate this awful machine and I am so angry', score: 5, created_utc: '2026-03-02T12:00:00Z'}")))
                .data(202));
        api.delete("/v1/datasets/" + api.imported(lines(post("gone", "{}"))));
        Api.newAccount().imported(lines(post("theirs", "{}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            group_by: 'month' | 2026-03-01=2 2026-04-01=1 null=1
            group_by: 'month', time_zone: 'America/Los_Angeles' | 2026-02-01=1 2026-03-01=1 2026-04-01=1 null=1
            group_by: 'day', time_zone: '-08:00' | 2026-02-28=1 2026-03-02=1 2026-03-31=1 null=1
            group_by: 'week' | 2026-02-23=1 2026-03-02=1 2026-03-30=1 null=1
            group_by: 'source' | reddit=4
            group_by: 'sentiment' | null=2 negative=1 positive=1
            group_by: 'dominant_emotion', filters: [[{type: 'keyword', operator: 'is', value: 'machine'}]] | anger=1 joy=1
            group_by: 'language', limit: 1, post_refs: [{source: 'reddit', id: 't3_a'}] | en=1
            group_by: 'author' | u/Ann=2 u/by_d=1
            group_by: 'author', limit: 1 | u/Ann=2
            group_by: 'username' | Ann=2 by_d=1
            group_by: 'day', sources: ['x'] | ``""")
    void mentionsAreCountedInTheirGroups(String body, String counts) {
        assertThat(counts("/v1/mentions/stats", body)).isEqualTo(counts);
    }

    @Test
    void aMentionInTwoDatasetsCountsOnceAndSumsDoNotOverflow() {
        JsonNode both = api.post(
                        "/v1/mentions/stats", json("{group_by: 'source', dataset_ids: ['%s', '%s']}", first, second))
                .data()
                .path(0);
        double mean = api.mentions("{dataset_ids: ['" + second + "']}").stream()
                .mapToDouble(mention -> mention.path("sentiment_score").asDouble())
                .average()
                .orElseThrow();

        assertThat(Stream.of("count", "likes", "comments")
                        .map(field -> both.path(field).asText()))
                .containsExactly("4", "18000000000000000015", "2");
        assertThat(both.path("mean_sentiment_score").doubleValue()).isCloseTo(mean, Offset.offset(0.0001));
    }

    @Test
    void aPhraseIsCountedOnceAMentionWhateverItsCase() {
        Database.column("dataset-service", """
                INSERT INTO analysis
                SELECT m.key, 'mentioned_brands', CASE post_id WHEN 't3_a' THEN '{ACME,acme,Bolt}' WHEN 't3_c' THEN '{}' ELSE '{Acme}' END::text[],
                       '{}', 'local', '1', now(), now()
                FROM mention m JOIN scope s ON s.key = account_key
                WHERE owner_id = '%s' RETURNING action""".formatted(api.accountId()));

        assertThat(counts("/v1/mentions/stats", "group_by: 'mentioned_brands'")).isEqualTo("Acme=3 Bolt=1");
        assertThat(counts("/v1/mentions/stats", "group_by: 'content_topic'")).isEmpty();
    }

    @Test
    void peopleAreCountedOnceByEachOfTheirFields() {
        FakeReddit.reset();
        FakeReddit.on(
                "/user/by_d/about", FakeReddit.answer(json("{data: {name: 'by_d', subreddit: {subscribers: 12000}}}")));
        for (int run = 0; run < 2; run++) {
            api.ended(api.post(
                            "/v1/audience_datasets/" + api.newAudience() + "/runs",
                            json("{source_dataset_id: '%s'}", second))
                    .data(202));
        }
        Database.column("audience-service", """
                UPDATE profile SET document = jsonb_set(document, '{portrait}', '{"content_niche": ["Coffee", "coffee", "Tea"]}')
                WHERE account_id = '%s' AND handle = 'ann' RETURNING id""".formatted(api.accountId()));

        assertThat(Stream.of("source", "tier", "creator_tier", "country", "language", "niche", "brand")
                        .map(field -> counts("/v1/audience_profiles/stats", "group_by: '" + field + "'")))
                .containsExactly(
                        "reddit=2", "micro=1 null=1", "micro=1 null=1", "null=2", "en=2", "Coffee=1 Tea=1", "");
        assertThat(counts(
                        "/v1/audience_profiles/stats",
                        "group_by: 'source', filters: [[{type: 'creator_tier', values: ['micro']}]]"))
                .isEqualTo("reddit=1");
    }

    @Test
    void aBadRequestNamesItsField() {
        api.post("/v1/mentions/stats", "{}").invalidAt("body.group_by");
        api.post("/v1/mentions/stats", "{group_by: 'day', time_zone: 'Mars'}").invalidAt("body.time_zone");
        api.post("/v1/audience_profiles/stats", "{group_by: 'day'}").invalidAt("body.group_by");
        Api.newAccount()
                .post("/v1/mentions/stats", json("{group_by: 'day', dataset_ids: ['%s']}", first))
                .refused(404, "dataset_not_found");
    }

    private static String counts(String path, String body) {
        return api.post(path, "{" + body + "}")
                .data()
                .valueStream()
                .map(row -> row.path("key").asText() + "=" + row.path("count"))
                .collect(Collectors.joining(" "));
    }
}
