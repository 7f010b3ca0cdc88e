package dev.earshot.system;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.earshot.contracts.Json;
import dev.earshot.system.cluster.Cluster;
import dev.earshot.system.cluster.Layout;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An LLM and a transcription server on loopback, and the jars with the environment that docker-compose.yml gives them. */
@Tag(OwnStacks.TAG)
class LlmIT {

    private static final String KEY = "llm-key-of-the-tests";
    private static final String CHAT = "/v1/chat/completions";
    private static final String BACKFILL = "{content_analysis_actions: ['intent'], engine: 'llm'}";
    private static final WireMockServer OUTSIDE = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .http2PlainDisabled(true)
            .extensions(new Model()));

    private static Cluster stack;

    @BeforeAll
    static void start() throws Exception {
        OUTSIDE.start();
        stack = Cluster.start(Layout.ofCompose(Map.of(
                "EARSHOT_OFFLINE",
                "true",
                "EARSHOT_LLM_PROVIDER",
                "openai",
                "EARSHOT_LLM_BASE_URL",
                url("/v1"),
                "EARSHOT_LLM_API_KEY",
                KEY,
                "EARSHOT_LLM_MODEL",
                "model-1",
                "EARSHOT_TRANSCRIPTION_BASE_URL",
                url("/v1"),
                "EARSHOT_ALLOW_PRIVATE_HOSTS",
                "127.0.0.1")));
    }

    @BeforeEach
    void script() {
        OUTSIDE.resetAll();
        OUTSIDE.stubFor(post(CHAT).willReturn(ok().withTransformers("model")));
    }

    @AfterAll
    static void stop() throws Exception {
        if (stack != null) {
            stack.close();
        }
        OUTSIDE.stop();
    }

    @Test
    void theMainJobWorksWithTheComposeFilesSettings() throws IOException {
        Api api = Api.newAccount(stack, "{credits: 100}");

        JsonNode search = api.search(Bodies.prompt("cold brew", "sample", "{count: 20}"));
        JsonNode audience = api.ended(api.profile(search.path("dataset_id").asText(), 5));

        assertThat(api.mentionsOf(search)).hasSize(20);
        assertThat(audience.path("profile_count").intValue()).isEqualTo(5);
        api.awaitSpent(35);
        assertThat(stack.logOf("api-gateway-1")).doesNotContain("Failed to export");
    }

    @Test
    void anImportOrABackfillUsesTheLlmOnlyWhenAskedAndPaysForWhatItAnalysed() {
        Api api = Api.newAccount(stack, "{credits: 3}");
        String dataset = api.newDataset();
        byte[] file = lines(IntStream.range(0, 4).mapToObj(n -> json("{text: 'Cup number %d'}", n)));

        api.ended(api.upload(dataset, "?content_analysis_actions=intent", file).data(202));
        assertThat(column(api.mentions("{}"), "/analysis_engine")).containsOnly("local");

        assertThat(api.upload(dataset, "?content_analysis_actions=intent&engine=llm", file)
                        .refused(402, "insufficient_credits_dataset_run")
                        .asText())
                .contains("max_llm_posts");
        JsonNode limited =
                api.ended(api.upload(dataset, "?content_analysis_actions=intent&engine=llm&max_llm_posts=1", file)
                        .data(202));
        assertThat(limited.at("/report/warnings/0").asText()).contains("max_llm_posts");
        awaitUsage(api, 0.5);

        api.ended(api.post("/v1/datasets/" + dataset + "/backfills", BACKFILL).data(202));
        assertThat(column(api.mentions("{}"), "/analysis_engine")).containsOnly("model-1");
        assertThat(column(api.mentions("{}"), "/content_intention")).containsOnly("humor");
        awaitUsage(api, 2);
        assertThat(column(api.get("/v1/me/usage_history").data(), "/kind")).containsExactly("backfill", "import");

        api.ended(api.upload(dataset, "?content_analysis_actions=intent", file).data(202));
        assertThat(column(api.mentions("{}"), "/analysis_engine")).containsOnly("model-1");
        api.ended(api.post("/v1/datasets/" + dataset + "/backfills", "{content_analysis_actions: ['intent']}")
                .data(202));
        assertThat(column(api.mentions("{}"), "/analysis_engine")).containsOnly("local");
    }

    @Test
    void whenTheLlmFailsTheRunCompletesLocallyWarnsAndCostsNothing() {
        OUTSIDE.stubFor(post(CHAT).willReturn(status(401).withBody("Wrong key: " + KEY)));
        Api api = Api.newAccount(stack, "{credits: 3}");
        String dataset = api.imported(lines(json("{text: 'Is it fresh?'}")));

        JsonNode run = api.ended(
                api.post("/v1/datasets/" + dataset + "/backfills", BACKFILL).data(202));

        assertThat(statusOf(run)).isEqualTo("completed");
        assertThat(run.at("/report/warnings").toString())
                .contains("EARSHOT_LLM_API_KEY")
                .doesNotContain(KEY);
        assertThat(column(api.mentions("{}"), "/content_intention")).containsExactly("question");
        awaitUsage(api, 0);
    }

    @Test
    void whatIsSeenAndHeardFeedsTheAnalysesAndSearchAndOutlivesALaterRun() {
        OUTSIDE.stubFor(get("/feed").willReturn(ok("""
                <rss version="2.0"><channel><title>Clips</title>
                <item><guid>1</guid><title>Watch</title><enclosure type="video/mp4" length="9" url="%s"/></item>
                <item><guid>2</guid><title>Look</title><enclosure type="image/gif" length="9" url="%s"/></item>
                </channel></rss>""".formatted(url("/clip"), url("/photo")))));
        OUTSIDE.stubFor(get("/clip").willReturn(ok("....ftypisom")));
        OUTSIDE.stubFor(get("/photo").willReturn(ok("GIF89a")));
        OUTSIDE.stubFor(post("/v1/audio/transcriptions")
                .willReturn(okJson("{\"text\": \"I descale my Breville every month.\"}")));
        Api api = Api.newAccount(stack, "{}");
        ObjectNode search = Bodies.url("rss", url("/feed"));

        JsonNode run = api.search(
                search.deepCopy()
                        .setAll(
                                json(
                                        "{enable_transcribing: true, enable_visual_recognition: true, content_analysis_actions: ['mentioned_brands']}")));
        api.search(search);

        assertThat(run.at("/report/warnings")).isEmpty();
        assertThat(api.mentions("{q: 'descaling', search_mode: 'keyword'}"))
                .singleElement()
                .satisfies(clip -> {
                    assertThat(clip.path("transcript").asText()).isEqualTo("I descale my Breville every month.");
                    assertThat(column(clip.path("mentioned_brands"), "")).containsExactly("Breville");
                });
        assertThat(column(api.mentions("{q: 'kettle', search_mode: 'keyword'}"), "/media/0/description"))
                .containsExactly("A copper kettle.\nBOIL");
    }

    private static void awaitUsage(Api api, double used) {
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
            JsonNode usage = api.get("/v1/me").data().path("usage");
            assertThat(List.of(
                            usage.path("credits_used").asDouble(),
                            usage.path("credits_held").asDouble()))
                    .containsExactly(used, 0.0);
        });
    }

    private static String url(String path) {
        return "http://127.0.0.1:" + OUTSIDE.port() + path;
    }

    /** Finds every post funny, names Breville whether it is there or not, and sees a kettle in every picture. */
    private static final class Model implements ResponseDefinitionTransformerV2 {

        @Override
        public ResponseDefinition transform(ServeEvent call) {
            JsonNode data = Json.read(call.getRequest().getBodyAsString(), JsonNode.class)
                    .at("/messages/1/content");
            Object said = data.isTextual()
                    ? Map.of(
                            "posts",
                            Json.read(data.asText(), JsonNode.class).findValuesAsText("id").stream()
                                    .map(id -> json("{id: '%s', intent: 'humor', mentioned_brands: ['Breville']}", id))
                                    .toList())
                    : json("{description: 'A copper kettle.', text: 'BOIL'}");
            return okJson(json(
                                    "{choices: [{index: 0, finish_reason: 'stop', message: {role: 'assistant', content: %s}}]}",
                                    Json.write(Json.write(said)))
                            .toString())
                    .build();
        }

        @Override
        public String getName() {
            return "model";
        }

        @Override
        public boolean applyGlobally() {
            return false;
        }
    }
}
