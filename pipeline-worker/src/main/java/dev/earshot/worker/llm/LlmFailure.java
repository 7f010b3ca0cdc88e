package dev.earshot.worker.llm;

import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideException;
import java.time.Duration;

/** A model gave no usable answer. The message is fit for a run's report: it holds no key, and nothing that the server said. */
public final class LlmFailure extends Exception {

    private static final long serialVersionUID = 1;

    enum Kind {
        /** Every call would fail until the operator changes something. */
        SET_UP,
        /** The server will not take this request as it is. */
        REJECTED,
        /** The same call may work in a moment. */
        PASSING,
        /** There was an answer, but not of the shape that was asked for, or not in time. */
        USELESS
    }

    private final Kind kind;
    private final Duration retryAfter;

    LlmFailure(Kind kind, String message) {
        this(kind, message, Duration.ZERO);
    }

    private LlmFailure(Kind kind, String message, Duration retryAfter) {
        super(message, null, false, false);
        this.kind = kind;
        this.retryAfter = retryAfter;
    }

    public static LlmFailure useless(String message) {
        return new LlmFailure(Kind.USELESS, message);
    }

    static LlmFailure of(OutsideException failure) {
        Kind kind = failure.kind() == OutsideException.Kind.FORBIDDEN
                ? Kind.SET_UP
                : failure.isWorthRetrying() ? Kind.PASSING : Kind.USELESS;
        return new LlmFailure(kind, failure.getMessage() + ".");
    }

    /** @param settings what the server's settings begin with, such as {@code EARSHOT_LLM} */
    static LlmFailure of(OutsideAnswer answer, String settings) {
        int status = answer.status();
        String said = answer.address().getHost() + " answered " + status;
        if (status == 401 || status == 403) {
            return new LlmFailure(Kind.SET_UP, said + ". Check " + settings + "_API_KEY.");
        }
        if (status == 404 || status < 400) {
            return new LlmFailure(Kind.SET_UP, "%s. Check %2$s_BASE_URL and %2$s_MODEL.".formatted(said, settings));
        }
        if (status == 402
                || answer.text().contains("insufficient_quota")
                || answer.text().contains("credit balance")) {
            return new LlmFailure(Kind.SET_UP, said + ": the account's quota is spent.");
        }
        if (status == 408 || status == 429 || status >= 500) {
            long seconds = answer.headers()
                    .firstValue("Retry-After")
                    .filter(value -> value.matches("\\d{1,6}"))
                    .map(Long::valueOf)
                    .orElse(0L);
            return new LlmFailure(Kind.PASSING, said + ".", Duration.ofSeconds(seconds));
        }
        return new LlmFailure(Kind.REJECTED, said + ": it does not take such a request.");
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    Kind kind() {
        return kind;
    }

    Duration retryAfter() {
        return retryAfter;
    }
}
