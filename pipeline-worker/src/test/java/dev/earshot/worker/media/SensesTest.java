package dev.earshot.worker.media;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Report;
import dev.earshot.embedding.Bundled;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.analysis.Posts;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.llm.FakeLlm;
import dev.earshot.worker.llm.Llm;
import dev.earshot.worker.llm.Transcriber;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensesTest {

    private static final String CAPTIONS = """
            \uFEFFWEBVTT

            NOTE not spoken

            1
            00:00:00.000 --> 00:00:01.000 align:start
            <v Ann>Beans &amp; <00:00:00.500><c>water</c>

            00:00:01,000 --> 00:00:02,000
            Beans &amp; water
            are all you need
            """;
    private static final byte[] MP4 = "\0\0\0 ftypisom sound".getBytes(StandardCharsets.ISO_8859_1);
    private static final Tesseract INSTALLED = new Tesseract("tesseract", "eng");
    private static final Tesseract MISSING = new Tesseract("no-such-program", "eng");

    private final FakeLlm fake = new FakeLlm();
    private final Troubles troubles = new Troubles(Report.EMPTY);

    record Transcription(Optional<String> baseUrl, Optional<String> apiKey, String model)
            implements Transcriber.Settings {}

    @AfterEach
    void stop() {
        fake.close();
    }

    @Test
    void captionsComeFirstAndNeedNoServer() {
        Media video = video(
                serving("/c.vtt", CAPTIONS.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8)),
                serving("/v.mp4", MP4));

        assertThat(hear(video, null).transcript()).isEqualTo("Beans & water are all you need");
        assertThat(troubles.warnings()).isEmpty();
    }

    @Test
    void whenCaptionsHaveExpiredTheRecordingIsTranscribed() {
        fake.server.stubFor(post("/v1/audio/transcriptions").willReturn(okJson("{\"text\": \" Grind it finer. \"}")));

        Perception heard = hear(video(fake.url() + "/gone.vtt", serving("/v", MP4)), fake.url());

        LoggedRequest call = fake.server.findAll(postRequestedFor(anyUrl())).get(0);
        assertThat(heard.transcript()).isEqualTo("Grind it finer.");
        assertThat(call.getHeader("Authorization")).isEqualTo("Bearer key");
        assertThat(call.getPart("model").getBody().asString()).isEqualTo("whisper-1");
        assertThat(call.getPart("file").getBody().asBytes()).isEqualTo(MP4);
        assertThat(call.getBodyAsString()).contains("recording.mp4");
    }

    @Test
    void eachReasonForHearingNothingHasItsWarning() {
        assertThat(hear(video(null, serving("/v", MP4)), null)).isEqualTo(Perception.NONE);
        assertThat(hear(video(null, null), fake.url())).isEqualTo(Perception.NONE);
        assertThat(hear(video(serving("/page", "<html>Log in</html>".getBytes(StandardCharsets.UTF_8)), null), null))
                .isEqualTo(Perception.NONE);

        assertThat(String.join("\n", troubles.warnings()))
                .contains("EARSHOT_TRANSCRIPTION_BASE_URL", "neither captions nor sound", "not WebVTT");
    }

    @Test
    void aVisionModelDescribesAPictureAndCopiesItsWriting() throws IOException {
        fake.answers(data -> Map.of("description", "A menu board.", "text", "FLAT WHITE"));

        assertThat(look(picture("card"), fake.llm("anthropic"), MISSING).pictures())
                .containsExactly(new Perception.Picture(0, "A menu board.\nFLAT WHITE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"card", "meme"})
    void whenTheModelCannotSeeTesseractReadsTheWriting(String name) throws IOException {
        assumeTrue(INSTALLED.isInstalled());
        fake.answers(data -> status(400));

        assertThat(look(picture(name), fake.llm("openai"), INSTALLED).text()).isEqualTo("COLD BREW SAVES MONDAYS");
        assertThat(troubles.warnings())
                .singleElement()
                .asString()
                .contains("EARSHOT_LLM_VISION_MODEL", "Tesseract read");
    }

    @Test
    void withNoMeansToLookTheWarningNamesBothAndNothingIsFetched() throws IOException {
        assertThat(look(picture("card"), FakeLlm.absent(), MISSING)).isEqualTo(Perception.NONE);
        assertThat(troubles.warnings())
                .singleElement()
                .asString()
                .contains("EARSHOT_LLM_PROVIDER", "EARSHOT_TESSERACT");
        assertThat(fake.server.getAllServeEvents()).isEmpty();
    }

    @Test
    void aFileThatIsNoPictureReachesNeitherTheModelNorTesseract() {
        assertThat(look(
                        serving("/a.png", "a-list-of-files.png\n".getBytes(StandardCharsets.UTF_8)),
                        fake.llm("openai"),
                        INSTALLED))
                .isEqualTo(Perception.NONE);
        assertThat(fake.calls()).isEmpty();
        assertThat(troubles.warnings()).singleElement().asString().contains("not a PNG");
    }

    @Test
    void aRedirectPassesTheAddressGuardAgain() throws IOException {
        String card = picture("card");
        fake.server.stubFor(get("/moved").willReturn(temporaryRedirect(card.replace("127.0.0.1", "localhost"))));

        assertThat(look(fake.url() + "/moved", fake.llm("openai"), MISSING)).isEqualTo(Perception.NONE);
        assertThat(troubles.warnings()).singleElement().asString().contains("EARSHOT_ALLOW_PRIVATE_HOSTS");
    }

    private Perception hear(Media video, String server) {
        return perceive(video, senses(FakeLlm.absent(), MISSING, server).open(FakeLlm.ERRAND, false, true, troubles));
    }

    private Perception look(String address, Llm llm, Tesseract tesseract) {
        var picture = new Media(
                Media.Type.IMAGE,
                List.of(new Media.Version(fake.url() + "/huge", 9000, 9000), new Media.Version(address, 900, 300)),
                null);
        return perceive(picture, senses(llm, tesseract, null).open(FakeLlm.ERRAND, true, false, troubles));
    }

    private static Senses senses(Llm llm, Tesseract tesseract, String server) {
        var transcriber = new Transcriber(
                new Transcription(Optional.ofNullable(server), Optional.of("key"), "whisper-1"), FakeLlm.CLIENT);
        return new Senses(new Downloads(FakeLlm.CLIENT), llm, tesseract, transcriber, new Languages());
    }

    private static Perception perceive(Media media, Perceiver perceiver) {
        Post bare = Posts.saying("");
        var post =
                new Post(Source.TIKTOK, "1", bare.author(), null, "", null, "en", List.of(media), bare.counts(), null);
        return perceiver.perceive(List.of(CollectedPost.of(post))).get(0).perception();
    }

    private static Media video(String captions, String recording) {
        return new Media(Media.Type.VIDEO, List.of(), null).withSpeech(captions, recording);
    }

    private String picture(String name) throws IOException {
        return serving("/" + name, Bundled.read("pictures/" + name + ".png"));
    }

    private String serving(String path, byte[] file) {
        fake.server.stubFor(get(path).willReturn(ok().withBody(file)));
        return fake.url() + path;
    }
}
