package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.FakeReddit.answer;
import static dev.earshot.system.FakeReddit.listing;
import static dev.earshot.system.FakeReddit.on;
import static dev.earshot.system.FakeReddit.onSearch;
import static dev.earshot.system.FakeReddit.page;
import static dev.earshot.system.FakeReddit.thing;
import static dev.earshot.system.FakeReddit.thread;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedditIT {
    private static final String NO_COMMENTS = "{num_comments_per_post: 0}";

    private final Api api = Api.newAccount();

    @BeforeEach
    void resetReddit() {
        FakeReddit.reset();
    }

    @Test
    void aSearchPagesUpToItsCountAndSaysWhoWeAre() {
        onSearch(null, page(0, 100, "t3_p99"));
        onSearch("t3_p99", page(100, 200, "t3_p199"));

        JsonNode run = api.search(prompt("flat white & more", "reddit", "{count: 130, num_comments_per_post: 0}"));

        assertThat(api.mentionsOf(run))
                .hasSize(130)
                .allMatch(mention -> mention.path("comments").isNull());
        Earshot.platforms()
                .verify(
                        2,
                        anyRequestedFor(urlPathEqualTo("/search"))
                                .withQueryParam("q", equalTo("flat white & more"))
                                .withHeader("Authorization", equalTo("bearer token"))
                                .withHeader("User-Agent", containing("operator@example.com")));
    }

    @Test
    void pagingStopsAtAPageThatBringsNothingNew() {
        on("/search", page(0, 5, "again"));

        JsonNode run = api.search(prompt("coffee", "reddit", NO_COMMENTS));

        assertThat(run.path("mentions_count").intValue()).isEqualTo(5);
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("ok");
        Earshot.platforms().verify(2, anyRequestedFor(urlPathEqualTo("/search")));
    }

    @Test
    void aThreadIsUnfoldedThroughMoreAndDeepPages() {
        JsonNode deep = thing("more", json("{id: '_', parent_id: 't1_a', children: []}"));
        JsonNode top = thing("t1", comment("a", "abc", "{score: 5}").set("replies", listing(null, deep)));
        JsonNode gone = thing("t1", comment("x", "abc", "{body: '[removed]', replies: ''}"));
        on(
                "/comments/abc",
                thread(post("abc", "{num_comments: 4}"), top, gone, thing("more", json("{children: ['b']}"))));
        on(
                "/api/morechildren",
                answer(json("{json: {data: {things: [%s]}}}", thing("t1", comment("b", "abc", "{score: 9}")))));
        on(
                "/comments/abc/_/a",
                thread(post("abc", "{}"), thing("t1", comment("c", "abc", "{parent_id: 't1_a', score: -2}"))));
        on(
                "/r/coffee/s/Sh4re",
                aResponse()
                        .withStatus(301)
                        .withHeader("Location", "https://www.reddit.com/r/coffee/comments/abc/x/?share_id=1"));

        JsonNode comments = api.mentionsOf(api.search(Bodies.url("reddit", "https://www.reddit.com/r/coffee/s/Sh4re")))
                .get(0)
                .path("comments");

        assertThat(ids(comments)).containsExactly("t1_b", "t1_a", "t1_c");
        assertThat(column(comments, "/parent_id")).containsExactly("t3_abc", "t3_abc", "t1_a");
        assertThat(column(comments, "/num_likes")).containsExactly("9", "5", "-2");
    }

    @Test
    void communitiesAndPeopleAreReadAndAMissingThreadIsNamed() {
        on("/r/coffee/search", page(0, 2, null));
        on("/user/ann/submitted", page(1, 4, null));

        JsonNode run = api.search(json("""
                {num_comments_per_post: 0, search_query: {type: 'url', source_urls: [
                  {source: 'reddit', url: 'old.reddit.com/r/Coffee/', text: 'grinder'},
                  {source: 'reddit', url: 'https://redd.it/gone'},
                  {source: 'reddit', url: 'https://www.reddit.com/u/Ann'}]}}"""));

        assertThat(ids(api.mentionsOf(run))).containsExactlyInAnyOrder("t3_p0", "t3_p1", "t3_p2", "t3_p3");
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("partial");
        assertThat(run.at("/report/sources/0/detail").asText()).isEqualTo("source_urls.1: Reddit answered HTTP 404.");
        Earshot.platforms()
                .verify(anyRequestedFor(urlPathEqualTo("/r/coffee/search"))
                        .withQueryParam("q", equalTo("grinder"))
                        .withQueryParam("restrict_sr", equalTo("true")));
    }

    @Test
    void aPostIsKeptWhenItsCommentsCannotBeFetched() {
        onSearch(null, page(0, 2, null));
        on("/comments/p0", thread(post("p0", "{}"), thing("t1", comment("c", "p0", "{}"))));
        on("/comments/p1", aResponse().withStatus(500));

        JsonNode run = api.search(prompt("coffee", "reddit", "{}"));

        assertThat(statusOf(run)).isEqualTo("completed");
        assertThat(api.mentionsOf(run).stream()
                        .map(mention -> mention.path("comments").size()))
                .containsExactlyInAnyOrder(0, 1);
        assertThat(run.at("/report/sources/0/detail").asText())
                .isEqualTo("Some comments are missing. Reddit answered HTTP 500.");
    }

    @ParameterizedTest
    @CsvSource({"200, <html>Blocked</html>, blocked", "403, <html>Blocked</html>, blocked", "200, {}, failed"})
    void aRefusalIsNeverReportedAsEmpty(int status, String body, String outcome) {
        on("/search", aResponse().withStatus(status).withBody(body));

        JsonNode run = api.search(prompt("coffee", "reddit", "{}"));

        assertThat(statusOf(run)).isEqualTo("failed");
        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo(outcome);
    }

    @Test
    void aBlockedShareLinkIsReportedAsBlocked() {
        on("/r/coffee/s/Sh4re", aResponse().withStatus(403).withBody("<html>Blocked</html>"));

        assertThat(api.search(Bodies.url("reddit", "reddit.com/r/coffee/s/Sh4re"))
                        .at("/report/sources/0/outcome")
                        .asText())
                .isEqualTo("blocked");
    }

    @Test
    void anEmptyResultForPastDatesWarnsOfRedditsReach() {
        onSearch(null, page(0, 5, null));

        JsonNode report = api.search(prompt("coffee", "reddit", "{date_range: {to: '2015-01-01'}}"))
                .path("report");

        assertThat(report.at("/sources/0/outcome").asText()).isEqualTo("empty");
        assertThat(report.at("/warnings/0").asText()).contains("date_range");
    }

    @Test
    void rejectedCredentialsAreNamedAndNotShown() {
        on("/search", aResponse().withStatus(401));
        on("/api/v1/access_token", answer(json("{error: 'unauthorized_client', echo: '%s'}", Earshot.REDDIT_SECRET)));

        assertThat(api.search(prompt("coffee", "reddit", "{}")).toString())
                .contains("EARSHOT_REDDIT_CLIENT_SECRET")
                .doesNotContain(Earshot.REDDIT_SECRET);
    }

    @Test
    void aLongRetryAfterPostponesTheJobWhichGoesOnFromItsCheckpoint() {
        onSearch(null, page(0, 30, "t3_p29"));
        Earshot.platforms()
                .stubFor(FakeReddit.search("t3_p29")
                        .inScenario("limit")
                        .whenScenarioStateIs(Scenario.STARTED)
                        .willReturn(aResponse().withStatus(429).withHeader("Retry-After", "12"))
                        .willSetStateTo("open"));
        Earshot.platforms()
                .stubFor(FakeReddit.search("t3_p29")
                        .inScenario("limit")
                        .whenScenarioStateIs("open")
                        .willReturn(page(30, 50, null)));

        JsonNode run = api.search(prompt("coffee", "reddit", NO_COMMENTS));

        assertThat(run.at("/report/sources/0"))
                .isEqualTo(json("{source: 'reddit', provider: 'reddit', outcome: 'ok', count: 50, detail: null}"));
        Earshot.platforms().verify(3, anyRequestedFor(urlPathEqualTo("/search")));
    }
}
