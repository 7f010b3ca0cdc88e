package dev.earshot.worker.llm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideException;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Errand;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.apache.hc.client5.http.entity.mime.MultipartEntityBuilder;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;

/** Turns speech into text at an OpenAI-compatible {@code /audio/transcriptions}, if the operator has named one. */
@Singleton
public class Transcriber {

    /** OpenAI takes a request of 25 MiB, form and all. */
    public static final int MAX_BYTES = 24 << 20;

    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    /** Each holds its recording in memory. */
    private final Attempts attempts = new Attempts(2);

    private final Settings settings;
    private final OutsideClient client;

    /** The operator's {@code EARSHOT_TRANSCRIPTION_…} settings. */
    @ConfigMapping(prefix = "earshot.transcription")
    public interface Settings {

        Optional<String> baseUrl();

        Optional<String> apiKey();

        @WithDefault("whisper-1")
        String model();
    }

    /** One run's use of it. Safe for many threads. */
    @FunctionalInterface
    public interface Listener {

        /** The server tells the format by the extension. */
        String transcribe(byte[] recording, String extension) throws LlmFailure;
    }

    public Transcriber(Settings settings, OutsideClient client) {
        this.settings = settings;
        this.client = client;
    }

    public Optional<Listener> listenerFor(Errand errand) {
        var patience = new Patience();
        return settings.baseUrl()
                .map(base -> ChatModels.versioned(base) + "/audio/transcriptions")
                .map(url -> (recording, extension) ->
                        attempts.make(errand, patience, () -> send(url, recording, extension)));
    }

    private String send(String url, byte[] recording, String extension) throws LlmFailure {
        try (HttpEntity form = MultipartEntityBuilder.create()
                .addTextBody("model", settings.model())
                .addTextBody("response_format", "json")
                .addBinaryBody("file", recording, ContentType.APPLICATION_OCTET_STREAM, "recording." + extension)
                .build()) {
            var body = new ByteArrayOutputStream((int) form.getContentLength());
            form.writeTo(body);
            OutsideRequest request =
                    OutsideRequest.to(url).within(TIMEOUT).posting(form.getContentType(), body.toByteArray());
            return textOf(client.send(settings.apiKey()
                    .map(key -> request.with("Authorization", "Bearer " + key.strip()))
                    .orElse(request)));
        } catch (OutsideException e) {
            throw LlmFailure.of(e);
        } catch (IOException e) {
            throw LlmFailure.useless("The transcription server's answer was not JSON.");
        } catch (IllegalArgumentException e) {
            throw new LlmFailure(LlmFailure.Kind.SET_UP, "EARSHOT_TRANSCRIPTION_BASE_URL is not an address.");
        }
    }

    private static String textOf(OutsideAnswer answer) throws LlmFailure, IOException {
        if (answer.status() >= 300) {
            throw LlmFailure.of(answer, "EARSHOT_TRANSCRIPTION");
        }
        JsonNode text = Json.MAPPER.readTree(answer.text()).path("text");
        if (!text.isTextual()) {
            throw LlmFailure.useless("The transcription server's answer had no text.");
        }
        return text.asText();
    }
}
