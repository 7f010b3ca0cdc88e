package dev.earshot.launcher.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.StringJoiner;

/** A call that did not succeed, told in the API's own words where it gave any. */
public final class Refusal extends Failure {
    private static final long serialVersionUID = 1L;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final boolean passing;

    @FunctionalInterface
    public interface Call<T> {
        T make() throws IOException, InterruptedException;
    }

    @FunctionalInterface
    public interface Pause {
        void take() throws IOException, InterruptedException;
    }

    Refusal(String message, boolean passing) {
        super(message);
        this.passing = passing;
    }

    static Refusal of(int status, JsonNode envelope) {
        JsonNode detail = envelope.path("detail");
        String headline = (detail.isObject() ? detail.path("message") : detail).asText("The answer was not Earshot's");
        StringJoiner message = new StringJoiner("\n  ");
        message.add(headline + " (" + envelope.path("error_code").asText("HTTP " + status) + ")");
        detail.path("errors").properties().stream()
                .filter(error -> !headline.contains(error.getKey()))
                .forEach(error ->
                        message.add(error.getKey() + ": " + error.getValue().asText()));
        return new Refusal(message.toString(), envelope.path("transient").asBoolean(status >= 500));
    }

    /** Whether the same call may succeed later. */
    public boolean isPassing() {
        return passing;
    }

    /** Makes the call again while a service restarts, for two minutes at most. */
    public static <T> T despitePassingOnes(String subject, Call<T> call, Pause pause)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                return call.make();
            } catch (Refusal refusal) {
                if (!refusal.passing || Instant.now().isAfter(deadline)) {
                    throw new Failure("Lost sight of " + subject + ": " + refusal.getMessage(), refusal);
                }
                pause.take();
            }
        }
    }
}
