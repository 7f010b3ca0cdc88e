package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static dev.earshot.system.Bodies.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import java.util.List;
import java.util.stream.IntStream;

/** Answers in Reddit's shapes from the loopback server. */
final class FakeReddit {
    private FakeReddit() {}

    static void reset() {
        Earshot.platforms().resetAll();
        on("/api/v1/access_token", answer(json("{access_token: 'token', expires_in: 3600}")));
    }

    static void on(String path, ResponseDefinitionBuilder answer) {
        Earshot.platforms().stubFor(any(urlPathEqualTo(path)).willReturn(answer));
    }

    static void onSearch(String after, ResponseDefinitionBuilder answer) {
        Earshot.platforms().stubFor(search(after).willReturn(answer));
    }

    static MappingBuilder search(String after) {
        return any(urlPathEqualTo("/search")).withQueryParam("after", after == null ? absent() : equalTo(after));
    }

    static ResponseDefinitionBuilder answer(Object json) {
        return okJson(json.toString());
    }

    /** Posts p{from} up to, but without, p{to}. */
    static ResponseDefinitionBuilder page(int from, int to, String after) {
        return answer(listing(
                after,
                IntStream.range(from, to)
                        .mapToObj(n -> thing("t3", Bodies.post("p" + n, "{num_comments: 1}")))
                        .toArray(JsonNode[]::new)));
    }

    static ResponseDefinitionBuilder thread(JsonNode post, JsonNode... things) {
        return answer(List.of(listing(null, thing("t3", post)), listing(null, things)));
    }

    static ObjectNode listing(String after, JsonNode... things) {
        ObjectNode listing = json("{kind: 'Listing'}");
        listing.putObject("data").put("after", after).putArray("children").addAll(List.of(things));
        return listing;
    }

    static JsonNode thing(String kind, JsonNode data) {
        return json("{kind: '%s'}", kind).set("data", data);
    }

    /** Each post of {@link #page} gets one comment, and no person has a profile. */
    static void answerThreadsAndPeopleSlowly(int millis) {
        JsonNode ownComment = thing("t1", Bodies.comment("c", "{{request.pathSegments.[1]}}", "{}"));
        Earshot.platforms()
                .stubFor(any(WireMock.urlPathMatching("/comments/p\\d+"))
                        .willReturn(thread(Bodies.post("p", "{}"), ownComment)
                                .withTransformers("response-template")
                                .withFixedDelay(millis)));
        Earshot.platforms()
                .stubFor(any(WireMock.urlPathMatching("/user/.*"))
                        .willReturn(WireMock.notFound().withFixedDelay(millis)));
    }

    /** Starts a run that stays at work for the rest of a test, because Reddit does not answer it. */
    static JsonNode startHangingRun(Api api, String dataset) {
        onSearch(null, page(0, 0, null).withFixedDelay(15_000));
        return api.start(dataset, Bodies.prompt("coffee", "reddit", "{count: 20}"));
    }
}
