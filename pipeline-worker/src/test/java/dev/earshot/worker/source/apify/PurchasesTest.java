package dev.earshot.worker.source.apify;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static dev.earshot.worker.source.FakePlatform.answer;
import static dev.earshot.worker.source.FakePlatform.json;
import static dev.earshot.worker.source.FakePlatform.recorded;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.ThreadRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PurchasesTest {
    private static final Query TEA = prompt(Source.TIKTOK, "tea");
    private static final String VIDEO =
            "{webVideoUrl: 'https://www.tiktok.com/@ann/video/%d', authorMeta: {name: 'ann'}, commentCount: 1}";

    private final FakeApify apify = new FakeApify();
    private final FakePlatform platform = apify.platform();

    @BeforeEach
    void serveOneVideo() {
        apify.gives(videos(1));
    }

    @Test
    void aRetryOnAnotherWorkerReadsTheSameActorRun() throws Refusal {
        PostPage page = apify.page(first(TEA));
        PostPage again = apify.page(new PageRequest(TEA, null, 7));

        assertThat(again).isEqualTo(page);
        assertThat(apify.starts()).singleElement().satisfies(start -> {
            assertThat(start.getUrl())
                    .isEqualTo(
                            "/v2/actors/clockworks~tiktok-scraper/runs?maxTotalChargeUsd=2.00&maxItems=110&timeout=900");
            assertThat(start.getHeader("Authorization")).isEqualTo("Bearer apify_token_1");
        });
    }

    @Test
    void aRetryThatBatchesDifferentlyPaysOnlyForWhatIsNew() throws Refusal {
        apify.gives(videos(3));
        List<ThreadRequest> threads = apify.page(first(TEA)).posts().stream()
                .map(post -> new ThreadRequest(TEA, post, post.id(), 5))
                .toList();

        apify.provider().threads(FakeApify.ERRAND, threads.subList(0, 2));
        apify.provider().threads(FakeApify.ERRAND, threads.subList(1, 3));

        assertThat(apify.starts()).hasSize(3);
        assertThat(apify.lastInput().path("postURLs")).isEqualTo(json("['https://www.tiktok.com/@ann/video/3']"));
    }

    @Test
    void aStartWhoseAnswerIsLostIsFoundByItsInput() throws Refusal {
        platform.server()
                .stubFor(post(urlPathMatching(FakeApify.STARTS))
                        .willReturn(ok().withFault(Fault.CONNECTION_RESET_BY_PEER)));
        listRuns(
                "{data: {items: [{id: 'theirs', defaultKeyValueStoreId: 'a'}, {id: 'ours', defaultKeyValueStoreId: 'b'}]}}");
        platform.on(
                "/v2/key-value-stores/a/records/INPUT",
                "{resultsPerPage: 110, searchQueries: ['coffee'], searchSection: '/video'}");
        platform.on(
                "/v2/key-value-stores/b/records/INPUT",
                "{resultsPerPage: 110, searchQueries: ['tea'], searchSection: '/video', aDefault: true}");

        assertThat(apify.page(first(TEA)).posts()).hasSize(1);
        assertThat(apify.starts()).hasSize(1);
        assertThat(platform.calls(FakeApify.RUN))
                .extracting(LoggedRequest::getUrl)
                .allMatch(url -> url.contains("/ours"));
    }

    @Test
    void aStartIsRepeatedOnlyWhenApifyShowsThatItDidNotHappen() throws Refusal {
        platform.server().stubFor(post(urlPathMatching(FakeApify.STARTS)).willReturn(status(502)));
        assertThat(apify.page(first(TEA)).shortfall().detail()).contains("not paid for again");
        assertThat(apify.starts()).hasSize(1);

        listRuns("{data: {items: []}}");

        assertThat(apify.page(first(TEA)).shortfall().detail()).contains("could not be started", "HTTP 502");
        assertThat(apify.starts()).hasSize(4);
    }

    @Test
    void actorsThatRunTogetherShareTheCapAndNoneRunsPastIt() {
        apify.runsEnd("SUCCEEDED", 0.66);
        List<PageRequest> four = Stream.of("a", "b", "c", "d")
                .map(words -> first(prompt(Source.TIKTOK, words)))
                .toList();

        List<Fetched<PostPage>> pages = apify.provider().pages(FakeApify.ERRAND, four);

        assertThat(apify.starts())
                .extracting(start -> start.queryParameter("maxTotalChargeUsd").firstValue())
                .containsExactly("0.66", "0.66", "0.66");
        assertThat(pages).extracting(page -> page.orThrow().posts().size()).containsExactly(1, 1, 1, 0);
        assertThat(pages)
                .extracting(page -> page.orThrow().shortfall().detail())
                .allMatch(detail -> detail.contains("EARSHOT_APIFY_MAX_CHARGE_USD"));
    }

    @Test
    void anActorThatOutlivesItsRunIsAborted() {
        apify.runsEnd("RUNNING", 0);
        platform.on(FakeApify.RUN + "/abort", "{data: {id: 'run1', status: 'ABORTING'}}");
        var stopped = new Errand("dr_1", () -> {
            if (!apify.starts().isEmpty()) {
                throw Postponed.byShutdown();
            }
        });
        assertThatThrownBy(() -> apify.provider().pages(stopped, List.of(first(TEA))))
                .isInstanceOf(Postponed.class);
        assertThat(platform.calls(".*/abort")).isEmpty();

        apify.purchases().clear("dr_1");
        apify.purchases().clear("dr_1");

        assertThat(platform.calls(".*/abort"))
                .extracting(LoggedRequest::getUrl)
                .containsExactly("/v2/actor-runs/run1/abort");
    }

    @Test
    void anActorRunsAgainForManyMorePostsButNotForAFew() throws Refusal {
        apify.gives(videos(22));
        PostPage page = apify.page(new PageRequest(TEA, null, 20));

        assertThat(apify.page(new PageRequest(TEA, page.next(), 2)).shortfall().detail())
                .contains("not run again for 2 more");
        assertThat(apify.page(new PageRequest(TEA, page.next(), 10)).next()).isNull();
        assertThat(apify.starts())
                .extracting(start -> start.queryParameter("maxItems").firstValue())
                .containsExactly("22", "44");
    }

    @Test
    void manyRowsAreReadInPagesAndKeptWhenALaterOneFails() throws Refusal {
        apify.gives(videos(200));
        platform.on("/v2/datasets/rows/items", status(404), "offset", "200");

        PostPage page = apify.page(new PageRequest(TEA, null, 400));

        assertThat(page.posts()).hasSize(200);
        assertThat(page.shortfall().detail()).contains("HTTP 404");
    }

    @Test
    void anOutageWhileAnActorRunsIsWaitedOut() throws Refusal {
        for (int n = 0; n < 4; n++) {
            platform.server()
                    .stubFor(get(urlPathMatching(FakeApify.RUN))
                            .inScenario("outage")
                            .whenScenarioStateIs(n == 0 ? Scenario.STARTED : "down" + n)
                            .willSetStateTo("down" + (n + 1))
                            .willReturn(status(502)));
        }

        assertThat(apify.page(first(TEA)))
                .extracting(page -> page.posts().size(), PostPage::shortfall)
                .containsExactly(1, null);
    }

    @Test
    void theRowsOfARunThatCannotBeAskedAboutAreStillRead() throws Refusal {
        platform.on(FakeApify.RUN, answer(403, "{}"));
        platform.on("/v2/actor-runs/run1/dataset/items", videos(2));

        PostPage page = apify.page(first(TEA));

        assertThat(page.posts()).hasSize(2);
        assertThat(page.shortfall().detail()).contains("ended is not known");
    }

    @Test
    void aPlanThatIsFullHoldsBackStartsAndNothingElse() throws Refusal {
        apify.page(first(TEA));
        platform.server()
                .stubFor(post(urlPathMatching(FakeApify.STARTS))
                        .willReturn(answer(402, "{error: {type: 'actor-memory-limit-exceeded'}}")));

        assertThat(refusalOf(() -> apify.page(first(prompt(Source.TIKTOK, "other"))))
                        .retryAfter())
                .isPresent();
        assertThat(apify.page(first(TEA)).posts()).hasSize(1);
    }

    @Test
    void aRunOfUnstatedCostCountsByItsRows() throws Refusal {
        platform.on(FakeApify.RUN, "{data: {id: 'run1', status: 'SUCCEEDED', defaultDatasetId: 'rows'}}");

        apify.page(first(TEA));

        assertThat(new Launches(platform.database(), BigDecimal.ONE).left("dr_1"))
                .isEqualByComparingTo("0.99");
    }

    @Test
    void aStartThatAnotherWorkerIsStillWaitingOnIsNotMadeAgain() {
        apify.callsMayTake(Duration.ofMinutes(5));
        listRuns("{data: {items: []}}");
        platform.server()
                .stubFor(post(urlPathMatching(FakeApify.STARTS))
                        .willReturn(answer(201, "{data: {id: 'slow'}}").withFixedDelay(1500)));

        List<Fetched<PostPage>> pages = Fetched.all(List.of(0, 500), delay -> {
            Postponed.sleep(Duration.ofMillis(delay));
            return apify.page(first(TEA));
        });

        assertThat(pages).extracting(page -> page.orThrow().posts().size()).containsExactly(1, 1);
        assertThat(apify.starts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUCCEEDED | [{noResults: true}, {type: 'mock_tweet', id: -1}] | 0 | 2 | |
            SUCCEEDED | [{demo: true}] | 0 | 1 | BLOCKED | plan does not allow
            SUCCEEDED | [{error: 'no_items', errorDescription: 'Private, for apify_token_1'}] | 0 | 1 | FAILED | "Private, for …"
            SUCCEEDED | [{error: 'one failed'}, VIDEO] | 1 | 1 | PARTIAL | one failed
            SUCCEEDED | [{title: 'Another actor'}, 7] | 0 | 2 | FAILED | could be read
            TIMED-OUT | [VIDEO] | 1 | 0 | FAILED | its run run1 is TIMED-OUT""")
    void fillersAndFailuresAreToldFromAnEmptyResult(
            String status, String rows, int posts, int skipped, Outcome outcome, String detail) throws Refusal {
        apify.runsEnd(status, 0.1);
        apify.gives(rows.replace("VIDEO", VIDEO.formatted(1)));

        PostPage page = apify.page(first(TEA));

        assertThat(page.posts()).hasSize(posts);
        assertThat(page.skipped()).isEqualTo(skipped);
        assertThat(Optional.ofNullable(page.shortfall()).map(Refusal::outcome)).isEqualTo(Optional.ofNullable(outcome));
        assertThat(Stream.ofNullable(page.shortfall()))
                .allMatch(shortfall -> shortfall.detail().contains(detail));
    }

    @ParameterizedTest
    @CsvSource({
        "401, BLOCKED, EARSHOT_APIFY_TOKEN, 1",
        "402, THROTTLED, quota is spent, 1",
        "429, THROTTLED, HTTP 429, 3"
    })
    void eachDocumentedErrorHasItsOutcomeAndReservesNothing(int status, Outcome outcome, String detail, int tries)
            throws Refusal {
        platform.on(FakeApify.STARTS, recorded(status, "apify/error_" + status + ".json"));

        // One that is worth waiting for is thrown, and any other comes with an empty page.
        Refusal refusal = refusalOf(() -> {
            throw apify.page(first(TEA)).shortfall();
        });

        assertThat(refusal.outcome()).isEqualTo(outcome);
        assertThat(refusal.detail()).contains(detail);
        assertThat(apify.starts()).hasSize(tries);
        assertThat(new Launches(platform.database(), BigDecimal.TEN).left("dr_1"))
                .isEqualByComparingTo("10");
    }

    @Test
    void theDocumentedRunIsReadWithItsCost() throws Refusal {
        platform.replay(FakeApify.RUN, "apify/run_aborted.json");

        assertThat(apify.page(first(TEA)).shortfall().detail()).contains("HG7ML7M8z78YcAPEB is ABORTED");
        assertThat(platform.calls("/v2/datasets/wmKPijuyDnPZAPRMk/items")).hasSize(1);
        assertThat(new Launches(platform.database(), BigDecimal.ONE).left("dr_1"))
                .isEqualByComparingTo("0.7346");
    }

    @Test
    void settingsReplaceTheActorAndChangeItsInput() throws Refusal {
        apify.set("tiktok.search.actor", "someone/better");
        apify.set("tiktok.search.input-names", "searchQueries=keywords, searchSection=");
        apify.set("tiktok.search.extra-input", "{\"proxy\": {\"on\": true}}");
        apify.page(first(TEA));
        apify.set("tiktok.search.extra-input", "cookie=secret");

        assertThat(apify.starts().get(0).getUrl()).startsWith("/v2/actors/someone~better/runs");
        assertThat(apify.lastInput()).isEqualTo(json("{keywords: ['tea'], resultsPerPage: 110, proxy: {on: true}}"));
        assertThat(apify.page(first(prompt(Source.TIKTOK, "other"))).shortfall().detail())
                .isEqualTo("EARSHOT_APIFY_TIKTOK_SEARCH_EXTRA_INPUT must be a JSON object.");
    }

    private void listRuns(String answer) {
        platform.server().stubFor(get(urlPathMatching(FakeApify.STARTS)).willReturn(answer(200, answer)));
    }

    private static String videos(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(VIDEO::formatted)
                .toList()
                .toString();
    }
}
