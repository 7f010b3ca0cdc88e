package dev.earshot.worker.source;

import dev.earshot.contracts.run.Outcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source did not give what was asked. The message goes into the run's report, so it holds no credential. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final Outcome outcome;
    private final int status;
    private final String code;
    private final @Nullable Duration retryAfter;

    private Refusal(Outcome outcome, String detail, int status, String code, @Nullable Duration retryAfter) {
        super(detail, null, false, false);
        this.outcome = outcome;
        this.status = status;
        this.code = code;
        this.retryAfter = retryAfter;
    }

    public static Refusal failed(String detail) {
        return new Refusal(Outcome.FAILED, detail, 0, "", null);
    }

    public static Refusal blocked(String detail) {
        return new Refusal(Outcome.BLOCKED, detail, 0, "", null);
    }

    /** Something is missing, and the rest can still be had. */
    public static Refusal partial(String detail) {
        return new Refusal(Outcome.PARTIAL, detail, 0, "", null);
    }

    /** The delay is null when waiting is of no use. */
    public static Refusal throttled(String detail, @Nullable Duration retryAfter) {
        return new Refusal(Outcome.THROTTLED, detail, 0, "", retryAfter);
    }

    /**
     * The API's own answer about one request, as opposed to a page that stands in front of the API.
     *
     * @param code its word for the error, or empty
     */
    public static Refusal ofStatus(int status, String code, String detail) {
        boolean isDenial = status == 401 || status == 403 || status == 451;
        return new Refusal(isDenial ? Outcome.BLOCKED : Outcome.FAILED, detail, status, code, null);
    }

    /** As the cause of something else, so without its status, which is no answer about the thing that was wanted. */
    public Refusal causing(String consequence) {
        return new Refusal(outcome, consequence + " " + detail(), 0, "", retryAfter);
    }

    public Outcome outcome() {
        return outcome;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public boolean hasStatus(int... wanted) {
        return Arrays.stream(wanted).anyMatch(each -> each == status);
    }

    public boolean hasCode(String... wanted) {
        return List.of(wanted).contains(code);
    }

    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
