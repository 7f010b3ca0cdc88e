package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HackerNewsIT {
    private static final String SEARCH = "/api/v1/search_by_date";

    private final Api api = Api.newAccount();

    @BeforeEach
    void serveOneStory() {
        Earshot.platforms().resetAll();
        on("/api/v1/items/1", """
                {id: 1, title: 'Cold brew at scale', author: 'ann', points: 40, created_at_i: 1700000000, url: 'https://www.example.com/a', children: [
                  {id: 2, parent_id: 1, author: null, text: null, children: [{id: 4, parent_id: 2, author: 'cy', text: 'Deep', children: []}]},
                  {id: 3, parent_id: 1, author: 'bob', text: 'It&#x27;s <i>fine</i>.<p>Really.', children: []}]}""");
    }

    @Test
    void storiesAndCommentsAreFoundAndNearMissesAreDropped() {
        on(SEARCH, """
                {nbPages: 1, nbHits: 3, hits: [
                  {objectID: '1', title: 'Cold brew at scale', author: 'ann', points: 40, num_comments: 3, created_at_i: 1700000000},
                  {objectID: '7', comment_text: 'I like cold brewing', author: 'dee', story_id: 6, story_title: 'Tea', created_at_i: 1699999000},
                  {objectID: '9', title: 'Cold crew', author: 'eve', points: 1, num_comments: 0, created_at_i: 1699998000}]}""");
        on("/api/v1/items/7", "{id: 7, children: []}");

        List<JsonNode> found = api.mentionsOf(api.search(
                Bodies.prompt("cold brew", "hackernews", "{date_range: {from: '2023-11-14', to: '2023-11-14'}}")));

        assertThat(ids(found)).containsExactly("1", "7");
        assertThat(column(found.get(0).path("comments"), "/text")).containsExactly("It's fine.\n\nReally.", "Deep");
        assertThat(found.get(1).at("/author/headline").asText()).isEqualTo("On: Tea");
        assertThat(column(found.get(1).path("unknown_counts"), ""))
                .containsExactly("num_likes", "num_comments", "num_shares");
        Earshot.platforms()
                .verify(anyRequestedFor(urlPathEqualTo(SEARCH))
                        .withQueryParam("numericFilters", equalTo("created_at_i>=1699920000,created_at_i<1700006400")));
    }

    @Test
    void pagingMovesItsTimeWindowPastTheLastPageThatCanBeReached() {
        String page = "{nbPages: 1, nbHits: %d, hits: [{objectID: '%s', title: 'Tea', created_at_i: %d}]}";
        on(SEARCH, page.formatted(5000, "20", 1700000020));
        Earshot.platforms()
                .stubFor(get(urlPathEqualTo(SEARCH))
                        .withQueryParam("numericFilters", equalTo("created_at_i<=1700000020"))
                        .willReturn(okJson(json(page, 1, "10", 1700000010).toString())));

        assertThat(ids(api.mentionsOf(api.search(Bodies.prompt("tea", "hackernews", "{num_comments_per_post: 0}")))))
                .containsExactly("20", "10");
    }

    @Test
    void anItemsAddressGivesItsPostAndItsPeopleHaveProfiles() {
        on("/api/v1/users/ann", "{username: 'ann', about: 'Roaster &amp; writer', karma: 321}");
        on(
                SEARCH,
                "{nbHits: 77, hits: [{objectID: '5', comment_text: 'Hello', story_id: 1, created_at_i: 1690000000}]}");

        JsonNode run = api.search(Bodies.url("hackernews", "news.ycombinator.com/item?id=1"));
        api.ended(api.post(
                        "/v1/audience_datasets/" + api.newAudience() + "/runs",
                        json("{source_dataset_id: %s}", run.path("dataset_id")))
                .data(202));
        List<JsonNode> profiles = api.everyPage("/v1/audience_profiles", "{sort: 'content_count'}");

        assertThat(api.mentionsOf(run).get(0).at("/author/headline").asText()).isEqualTo("example.com");
        assertThat(column(profiles, "/platform_metadata/basis")).containsExactly("platform", "collected", "collected");
        assertThat(Stream.of("/bio", "/content_count", "/platform_metadata/karma")
                        .map(field -> profiles.get(0).at(field).asText()))
                .containsExactly("Roaster & writer", "77", "321");
    }

    private static void on(String path, String relaxed) {
        Earshot.platforms()
                .stubFor(get(urlPathEqualTo(path))
                        .willReturn(okJson(json(relaxed).toString())));
    }
}
