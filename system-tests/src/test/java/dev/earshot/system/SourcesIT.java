package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.http.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SourcesIT {
    private static final String FEED =
            "<rss version='2.0'><channel><title>T</title><item><title>Tea</title></item></channel></rss>";

    private final Api api = Api.newAccount();

    @BeforeEach
    void reset() {
        FakeReddit.reset();
    }

    @Test
    void everySourceListsItsProvidersAndWhatEachNeeds() {
        api.imported(Bodies.lines(Bodies.post("a", "{}")));

        JsonNode sources = api.get("/v1/sources").data();

        assertThat(column(sources, "/source")).hasSize(13).startsWith("reddit", "tiktok", "youtube");
        assertThat(column(sources.at("/0/providers"), "/name")).containsExactly("reddit", "apify", "archive");
        assertThat(column(sources.at("/0/providers"), "/configured")).containsOnly("true");
        assertThat(sources.at("/2/providers/0"))
                .isEqualTo(
                        json("{name: 'youtube', configured: false, needs: ['EARSHOT_YOUTUBE_API_KEY'], note: null}"));
        assertThat(sources.toString()).contains("EARSHOT_MASTODON_TOKEN").doesNotContain("of-the-tests");
        assertThat(Api.newAccount()
                        .get("/v1/sources")
                        .data()
                        .at("/0/providers/2/configured")
                        .booleanValue())
                .isFalse();
    }

    @Test
    void theListIsRefusedAsEveryRouteIs() {
        Api.withKey("bz_live_wrong").get("/v1/sources").refused(401, "unauthorized");
        api.post("/v1/sources", "{}").refused(405, "method_not_allowed");
        api.get("/v1/sources/reddit").refused(404, "not_found");
    }

    @Test
    void aLongPromptBecomesQueriesThatTheReportNames() {
        FakeReddit.onSearch(null, FakeReddit.page(0, 3, null));
        String prompt =
                "What do people say about cold brew, especially its price? " + "I really want to know. ".repeat(100);

        JsonNode run = api.search(Bodies.prompt(prompt, "reddit", "{num_comments_per_post: 0}"));

        assertThat(run.at("/report/warnings/0").asText())
                .isEqualTo("The prompt was searched as: cold brew price; cold brew.");
        assertThat(run.path("mentions_count").intValue()).isEqualTo(3);
        assertThat(Earshot.platforms().findAll(getRequestedFor(urlPathEqualTo("/search"))))
                .extracting(request -> request.queryParameter("q").firstValue())
                .containsExactly("cold brew price", "cold brew");
    }

    @Test
    void oneBlockedSourceCostsTheOthersNothing() {
        FakeReddit.on("/xrpc/app.bsky.feed.searchPosts", ok("<html>Are you human?</html>"));
        FakeReddit.on(
                "/api/v1/timelines/tag/tea",
                okJson("[" + json("{id: '1', uri: 'https://a.example/1', content: 'Tea', replies_count: 0}") + "]"));
        FakeReddit.on(
                "/api/v3/search",
                FakeReddit.answer(json("{posts: [{post: {id: 1, ap_id: 'https://a.example/post/1', name: 'Tea'}}]}")));
        FakeReddit.on("/api/v3/comment/list", ok().withFault(Fault.MALFORMED_RESPONSE_CHUNK));

        JsonNode run = api.search(
                json(
                        "{search_query: {type: 'prompt', sources: ['bluesky', 'mastodon', 'lemmy'], search_query: 'tea'}, country_code: 'FR'}"));

        assertThat(column(run.at("/report/sources"), "/outcome")).containsExactly("blocked", "ok", "partial");
        assertThat(run.at("/report/sources/1/detail").asText()).contains("repeated earlier posts");
        assertThat(run.at("/report/warnings").toString())
                .contains("only labels the posts from bluesky, mastodon, lemmy");
        assertThat(ids(api.mentionsOf(run)))
                .containsExactlyInAnyOrder("https://a.example/1", "https://a.example/post/1");
    }

    @Test
    void aFeedThatRedirectsToAPrivateHostIsNotRead() {
        FakeReddit.on("/feed", ok(FEED));
        FakeReddit.on("/moved", temporaryRedirect(Earshot.platformsUrl().replace("127.0.0.1", "localhost") + "/feed"));

        JsonNode run = api.search(json(
                "{search_query: {type: 'url', source_urls: [{source: 'rss', url: '%1$s/feed'}, {source: 'rss', url: '%1$s/moved'}]}}",
                Earshot.platformsUrl()));

        assertThat(run.at("/report/sources/0/outcome").asText()).isEqualTo("blocked");
        assertThat(run.at("/report/sources/0/detail").asText()).startsWith("source_urls.1: localhost was not called");
        assertThat(column(api.mentionsOf(run), "/title")).containsExactly("Tea");
        Earshot.platforms().verify(1, getRequestedFor(urlPathEqualTo("/feed")));
    }

    @Test
    void twoSpellingsOfOneAddressAreADuplicate() {
        String urls =
                "[{source: 'youtube', url: 'youtu.be/abc?si=1'}, {source: 'youtube', url: 'https://m.youtube.com/shorts/abc'}]";

        api.post(
                        "/v1/datasets/" + api.newDataset() + "/runs",
                        "{search_query: {type: 'url', source_urls: " + urls + "}}")
                .refused(422, "duplicate_target_url");
    }
}
