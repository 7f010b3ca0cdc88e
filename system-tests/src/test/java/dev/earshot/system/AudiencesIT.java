package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static dev.earshot.system.Api.column;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.FakeReddit.answer;
import static dev.earshot.system.FakeReddit.listing;
import static dev.earshot.system.FakeReddit.on;
import static dev.earshot.system.FakeReddit.thing;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AudiencesIT {
    private static final String COLLECTED = "providers: {reddit: 'archive'}";

    private final Api api = Api.newAccount();
    private final String audience = api.newAudience();
    private String source;

    @BeforeEach
    void importThreeThreads() {
        FakeReddit.reset();
        source = api.imported(lines(
                post("old", "{author: 'cy', created_utc: 1600000000}"),
                post("mid", "{author: '[deleted]', created_utc: 1650000000}"),
                post("new", "{author: 'Ann', created_utc: 1700000000, score: 10, view_count: 100}"),
                comment("c1", "new", "{author: 'AutoModerator', score: 9}"),
                comment("c2", "new", "{author: 'bob', score: 2}"),
                comment("c3", "old", "{author: 'ANN', score: 4}")));
    }

    @Test
    void theWalkTakesTheNewestAuthorThenTheCommentersAndPassesOverBots() {
        JsonNode run = run("total_profile_count: 2, " + COLLECTED);
        List<JsonNode> profiles = profiles("{sort: 'content_count'}");

        assertThat(column(run.at("/status/steps"), "/name"))
                .containsExactly("fetch_posts", "collect_profiles", "analyze_profiles");
        assertThat(column(profiles, "/username")).containsExactly("Ann", "bob");
        assertThat(profiles.get(0).path("engagement_rate").doubleValue()).isEqualTo(0.1);
        assertThat(profiles.get(0).path("platform_metadata"))
                .isEqualTo(
                        json(
                                "{basis: 'collected', posts_in_dataset: 1, comments_in_dataset: 1, likes_in_dataset: 14, profile_url: 'https://www.reddit.com/user/Ann/'}"));
        assertThat(Earshot.platforms().getAllServeEvents())
                .noneMatch(call -> call.getRequest().getUrl().startsWith("/user/"));
    }

    @Test
    void eachPersonAppearsOnceFromTheNewestRunAndOutlivesTheSource() {
        JsonNode all = run(COLLECTED);
        JsonNode one = run("total_profile_count: 1, " + COLLECTED);
        api.delete("/v1/datasets/" + source);

        assertThat(all.path("profile_count").intValue()).isEqualTo(3);
        assertThat(api.get("/v1/audience_datasets/" + audience)
                        .data()
                        .path("profile_count")
                        .intValue())
                .isEqualTo(1);
        assertThat(column(profiles("{}"), "/run_id"))
                .containsExactly(
                        one.path("id").asText(),
                        all.path("id").asText(),
                        all.path("id").asText());
        api.delete("/v1/audience_datasets/" + audience);
        assertThat(profiles("{}")).isEmpty();
    }

    @Test
    void thePlatformsFactsAndRecentPostsAreUsedWhereItGivesThem() {
        on(
                "/user/Ann/about",
                answer(
                        json(
                                "{data: {name: 'Ann', link_karma: 5, icon_img: 'https://example.com/a.png?a=1&amp;b=2', subreddit: {title: 'Ann A.', public_description: 'Roaster', subscribers: 12000}}}")));
        on(
                "/user/Ann/overview",
                answer(listing(null, thing("t3", post("new", "{}")), thing("t1", comment("c9", "other", "{}")))));
        on("/user/bob/about", answer(json("{data: {name: 'bob', subreddit: {subscribers: 3}}}")));
        on("/user/bob/overview", answer(json("{error: 403}")).withStatus(403));

        run("");
        JsonNode ann = profiles("{filters: [[{type: 'creator_tier', values: ['micro']}]]}")
                .get(0);

        assertThat(Stream.of(
                                "/display_name",
                                "/bio",
                                "/follower_count",
                                "/content_count",
                                "/avatar/url",
                                "/platform_metadata/basis")
                        .map(field -> ann.at(field).asText()))
                .containsExactly("Ann A.", "Roaster", "12000", "3", "https://example.com/a.png?a=1&b=2", "platform");
        assertThat(column(profiles("{sort: 'creator_tier', limit: 1}"), "/username"))
                .containsExactly("Ann", "bob", "cy");
        assertThat(column(profiles("{sort: 'follower_count', order: 'asc', limit: 1}"), "/username"))
                .containsExactly("bob", "Ann", "cy");
        assertThat(column(
                        profiles(
                                "{filters: [[{type: 'follower_count', operator: {type: 'less_than', value: 12000}}]]}"),
                        "/username"))
                .containsExactly("bob");
    }

    @Test
    void aChosenProviderThatIsNotSetUpIsNamed() {
        source = api.imported(lines(json("{id: 'v1', extractor_key: 'Youtube', title: 'Tea', uploader_id: '@ann'}")));

        JsonNode report = run("providers: {youtube: 'youtube'}").at("/report/sources/0");

        assertThat(report.path("outcome").asText()).isEqualTo("unavailable");
        assertThat(report.path("detail").asText()).contains("EARSHOT_YOUTUBE_API_KEY");
    }

    @Test
    void aBlockedPlatformLeavesProfilesFromWhatWasCollected() {
        on("/user/Ann/about", aResponse().withStatus(403).withBody("{\"error\": 403}"));

        JsonNode run = run("");

        assertThat(run.path("profile_count").intValue()).isEqualTo(3);
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("partial");
        assertThat(run.at("/report/sources/0/detail").asText()).contains("HTTP 403");
    }

    @Test
    void aRunNeedsAnOwnSourceWithACompletedRunAndNoRunInFlight() {
        String path = "/v1/audience_datasets/" + audience + "/runs";
        String failed = api.search(Bodies.prompt("x", "tiktok", "{}"))
                .path("dataset_id")
                .asText();
        on("/user/Ann/about", aResponse().withStatus(404).withFixedDelay(15_000));

        api.post(path, json("{source_dataset_id: '%s'}", Api.newAccount().newDataset()))
                .refused(404, "dataset_not_found");
        api.post(path, "{source_dataset_id: '../x y'}").refused(404, "dataset_not_found");
        api.post(path, json("{source_dataset_id: '%s'}", failed)).refused(400, "source_dataset_has_no_completed_run");
        api.post(path, json("{source_dataset_id: '%s', total_profile_count: 2001}", source))
                .invalidAt("body.total_profile_count");
        api.post(path, json("{source_dataset_id: '%s'}", source)).data(202);
        api.post(path, json("{source_dataset_id: '%s'}", source))
                .refused(409, "audience_dataset_run_already_in_flight");
        Api.newAccount()
                .post("/v1/audience_profiles", json("{audience_dataset_ids: ['%s']}", audience))
                .refused(404, "audience_dataset_not_found");
    }

    private JsonNode run(String options) {
        return api.ended(api.post(
                        "/v1/audience_datasets/" + audience + "/runs",
                        json("{" + options + "}").put("source_dataset_id", source))
                .data(202));
    }

    private List<JsonNode> profiles(String body) {
        return api.everyPage("/v1/audience_profiles", body);
    }
}
