package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import io.restassured.response.Response;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportsIT {
    private static final String MENTIONS = "/v1/mentions/export";
    private static final String PROFILES = "/v1/audience_profiles/export";

    private final Api api = Api.newAccount();

    @Test
    void ndjsonHasTheListsObjectsInItsOrderAcrossPages() {
        api.imported(lines(Stream.concat(
                IntStream.range(0, 620).mapToObj(n -> post("p" + n, "{score: " + n % 7 + "}")),
                Stream.of(comment("c", "p3", "{}")))));

        Response export = export(MENTIONS, "{format: 'ndjson', sort: 'likes', order: 'asc', limit: 5}");

        assertThat(rows(export)).hasSize(620).isEqualTo(api.mentions("{sort: 'likes', order: 'asc'}"));
        assertThat(export.header("Content-Disposition")).isEqualTo("attachment; filename=\"mentions.ndjson\"");
        assertThat(export(MENTIONS, "{}").asString().lines()).hasSize(621);
        assertThat(export(MENTIONS, "{format: 'parquet'}").asString())
                .startsWith("PAR1")
                .endsWith("PAR1");
    }

    @Test
    void csvHasPlainFieldsUnderTheirNamesAndImportsAgain() {
        api.imported(lines(post("a", "{title: '=1+1', selftext: '主婦, \"q\"', score: -3}"), post("b", "{}")));

        byte[] csv = export(MENTIONS, "{format: 'csv', post_refs: [{source: 'reddit', id: 't3_a'}]}")
                .asByteArray();
        Api other = Api.newAccount();
        other.imported(csv);

        List<String> lines = new String(csv, StandardCharsets.UTF_8).lines().toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0))
                .startsWith(
                        "\ufeffsource,id,author,title,text,url,language,created_at,created_at_utc,num_views,num_likes,");
        assertThat(lines.get(1))
                .startsWith("reddit,t3_a,u/by_a,'=1+1,\"主婦, \"\"q\"\"\",https://www.reddit.com/comments/a/,")
                .contains(",1700000000,2023-11-14 22:13:20,0,-3,");
        assertThat(Stream.of("/id", "/text", "/created_at")
                        .map(field -> other.mentions("{}").get(0).at(field).asText()))
                .containsExactly("t3_a", "主婦, \"q\"", "1700000000");
    }

    @Test
    void pseudonymsHideEveryHandleAndStillLinkPostsToPeople() {
        String dataset = api.imported(lines(
                post(
                        "a",
                        "{author: 'QuietFox', selftext: 'by u/loudowl', permalink: '/r/u_QuietFox/comments/a/', subreddit: 'u_QuietFox'}"),
                comment("c", "a", "{author: 'loudowl', body: 'thanks @quietfox'}")));
        api.ended(api.post(
                        "/v1/audience_datasets/" + api.newAudience() + "/runs",
                        json("{source_dataset_id: '%s', providers: {reddit: 'archive'}}", dataset))
                .data(202));

        Response mentions = export(MENTIONS, "{format: 'ndjson', pseudonymise: true}");
        Response people = export(PROFILES, "{format: 'ndjson', pseudonymise: true}");
        JsonNode post = rows(mentions).get(0);
        String fox = post.at("/author/title").asText();
        String owl = post.at("/comments/0/author/title").asText();

        assertThat(mentions.asString()
                        + people.asString()
                        + export(PROFILES, "{pseudonymise: true}").asString())
                .doesNotContainIgnoringCase("quietfox", "loudowl");
        assertThat(List.of(
                        post.path("text").asText(), post.at("/comments/0/text").asText()))
                .containsExactly("by u/" + owl, "thanks @" + fox);
        assertThat(column(rows(people), "/username")).containsExactlyInAnyOrder(fox, owl);
        assertThat(rows(export(PROFILES, "{format: 'ndjson'}")))
                .isEqualTo(api.everyPage("/v1/audience_profiles", "{}"));
    }

    @Test
    void anEmptyExportIsAFileAndABadOneIsAnError() {
        assertThat(export(MENTIONS, "{format: 'ndjson'}").asString()).isEmpty();
        assertThat(export(PROFILES, "{format: 'csv'}").asString().lines())
                .singleElement()
                .asString()
                .startsWith("\ufeffid,run_id,source,username");
        api.post(MENTIONS, "{format: 'xlsx'}").invalidAt("body.format");
        api.post(MENTIONS, "{dataset_ids: ['ds_1']}").refused(404, "dataset_not_found");
        api.post(PROFILES, "{audience_dataset_ids: ['ad_1']}").refused(404, "audience_dataset_not_found");
    }

    @Test
    void readersWhoStopTakeAnAccountsPlacesAndGiveThemBackWhenTheyLeave() throws Exception {
        api.imported(lines(IntStream.range(0, 40)
                .mapToObj(n -> post("p" + n, "{}").put("selftext", "-".repeat(1 << 20)))));
        List<InputStream> stopped = new ArrayList<>();
        var request = HttpRequest.newBuilder(URI.create(Earshot.stack().url() + MENTIONS))
                .header("x-api-key", api.headers().get("x-api-key"))
                .POST(HttpRequest.BodyPublishers.ofString("{\"format\": \"ndjson\"}"))
                .build();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (int reader = 0; reader < 4; reader++) {
            stopped.add(client.send(request, HttpResponse.BodyHandlers.ofInputStream())
                    .body());
        }

        api.post(MENTIONS, "{}").refused(429, "too_many_requests");
        for (InputStream reader : stopped) {
            reader.close();
        }

        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> export(MENTIONS, "{sources: ['x']}"));
    }

    private Response export(String path, String body) {
        Response response = api.request()
                .contentType("application/json")
                .body(json(body).toString())
                .post(path);
        assertThat(response.statusCode()).isEqualTo(200);
        return response;
    }

    private static List<JsonNode> rows(Response export) {
        return new String(export.asByteArray(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }
}
