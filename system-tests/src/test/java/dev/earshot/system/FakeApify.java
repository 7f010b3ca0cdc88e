package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static dev.earshot.system.Bodies.json;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Answers in Apify's shapes from the loopback server. An actor's run and its dataset are named at random. */
final class FakeApify {
    private static final String STARTS = "/v2/actors/.*/runs";
    private static final String RUN = "/v2/actor-runs/\\w+";

    private FakeApify() {}

    static void actor(String actor, String... rows) {
        String id = UUID.randomUUID().toString().replace("-", "");
        FakeReddit.on(
                "/v2/actors/" + actor + "/runs", FakeReddit.answer(json("{data: {id: '%s', status: 'READY'}}", id)));
        FakeReddit.on(
                "/v2/datasets/" + id + "/items",
                FakeReddit.answer(Stream.of(rows).map(Bodies::json).toList()));
    }

    static void runsAre(String status) {
        String id = "{{request.pathSegments.[2]}}";
        Earshot.platforms()
                .stubFor(any(urlPathMatching(RUN + "(/abort)?"))
                        .willReturn(FakeReddit.answer(json(
                                        "{data: {id: '%s', defaultDatasetId: '%s', status: '%s', usageTotalUsd: 0.1}}",
                                        id, id, status))
                                .withTransformers("response-template")));
    }

    /** The paths of the requests that started an actor. */
    static List<String> started() {
        return Earshot.platforms().findAll(postRequestedFor(urlPathMatching(STARTS))).stream()
                .map(request -> request.getUrl().replaceFirst("\\?.*", ""))
                .toList();
    }

    static boolean isPolled() {
        return !Earshot.platforms()
                .findAll(getRequestedFor(urlPathMatching(RUN)))
                .isEmpty();
    }

    static boolean isAborted() {
        return !Earshot.platforms()
                .findAll(postRequestedFor(urlPathMatching(RUN + "/abort")))
                .isEmpty();
    }
}
