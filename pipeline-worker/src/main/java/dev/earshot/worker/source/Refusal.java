package dev.earshot.worker.source;

import dev.earshot.contracts.run.Outcome;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source did not give what was asked. The message goes into the run's report, so it holds no credential. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final Outcome outcome;
    private final int status;
    private final @Nullable Duration retryAfter;

    private Refusal(Outcome outcome, String detail, int status, @Nullable Duration retryAfter) {
        super(detail, null, false, false);
        this.outcome = outcome;
        this.status = status;
        this.retryAfter = retryAfter;
    }

    public static Refusal failed(String detail) {
        return new Refusal(Outcome.FAILED, detail, 0, null);
    }

    public static Refusal blocked(String detail) {
        return new Refusal(Outcome.BLOCKED, detail, 0, null);
    }

    /** The delay is null when waiting is of no use. */
    static Refusal throttled(String detail, @Nullable Duration retryAfter) {
        return new Refusal(Outcome.THROTTLED, detail, 0, retryAfter);
    }

    /** The API's own answer about one request, as opposed to a page that stands in front of the API. */
    static Refusal ofStatus(int status, String detail) {
        return new Refusal(status == 401 || status == 403 ? Outcome.BLOCKED : Outcome.FAILED, detail, status, null);
    }

    /** Without its status, which must not be read as the answer about the thing that was wanted. */
    public static Refusal whileSigningIn(Refusal cause) {
        return new Refusal(cause.outcome, "Signing in failed: " + cause.detail(), 0, cause.retryAfter);
    }

    public Outcome outcome() {
        return outcome;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public boolean hasStatus(int wanted) {
        return status == wanted;
    }

    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
