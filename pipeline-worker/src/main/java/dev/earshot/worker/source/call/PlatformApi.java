package dev.earshot.worker.source.call;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideException;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Refusal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Calls one platform with good manners, and turns every way of saying no into a {@link Refusal}. */
public final class PlatformApi {
    private static final int TRIES = 3;
    private static final Duration UNSTATED_WAIT = Duration.ofSeconds(20);
    private static final Duration BACK_OFF = Duration.ofMillis(400);
    private static final int TOO_MANY_REQUESTS = 429;

    private final Platform platform;
    private final OutsideClient client;
    private final RateBudgets budgets;
    private final Semaphore connections;

    /** A call that must not be repeated has failed in a way that leaves open whether it took effect. */
    public static final class InDoubt extends Exception {
        private static final long serialVersionUID = 1;

        public InDoubt(String detail) {
            super(detail, null, false, false);
        }
    }

    PlatformApi(Platform platform, OutsideClient client, RateBudgets budgets, Semaphore connections) {
        this.platform = platform;
        this.client = client;
        this.budgets = budgets;
        this.connections = connections;
    }

    public JsonNode json(OutsideRequest request) throws Refusal {
        return json(send(request));
    }

    public JsonNode json(OutsideAnswer answer) throws Refusal {
        return Answers.json(platform.name(), answer);
    }

    /** For a call that costs money. After a {@link Refusal} it has certainly not taken effect. */
    public JsonNode jsonOnce(OutsideRequest request) throws Refusal, InDoubt {
        OutsideAnswer answer = send(request, false);
        try {
            return json(answer);
        } catch (Refusal refusal) {
            if (answer.status() / 100 == 4) {
                throw refusal;
            }
            throw new InDoubt(refusal.detail());
        }
    }

    /** Where the platform redirects the request to. Empty when it answers with data instead. */
    public Optional<URI> redirect(OutsideRequest request) throws Refusal {
        OutsideAnswer answer = send(request);
        if (answer.redirect().isEmpty() && answer.status() / 100 != 2) {
            throw refusalOf(answer);
        }
        return answer.redirect();
    }

    /** What an answer that is no success means. */
    public Refusal refusalOf(OutsideAnswer answer) {
        return Answers.refusal(platform.name(), answer);
    }

    /** For an answer that is JSON, but not what the API documents. It must never pass for an empty result. */
    public Refusal unreadable() {
        return Answers.unreadable(platform.name());
    }

    /** The elements of a field that must be a list. */
    public List<JsonNode> list(JsonNode field) throws Refusal {
        if (!field.isArray()) {
            throw unreadable();
        }
        return field.valueStream().toList();
    }

    OutsideAnswer send(OutsideRequest request) throws Refusal {
        try {
            return send(request, true);
        } catch (InDoubt failure) {
            throw Refusal.failed(String.valueOf(failure.getMessage()));
        }
    }

    /** Tries again after a rate limit and, where that can do no harm, after a server error or a broken connection. */
    private OutsideAnswer send(OutsideRequest request, boolean repeatable) throws Refusal, InDoubt {
        for (int tried = 1; ; tried++) {
            try {
                OutsideAnswer answer = sendOnce(request);
                boolean limited = answer.status() == TOO_MANY_REQUESTS;
                if (limited && tried == TRIES) {
                    throw Refusal.throttled(
                            platform.name() + " keeps answering HTTP 429, too many requests.", UNSTATED_WAIT);
                }
                if (!limited && (tried == TRIES || !repeatable || answer.status() < 500)) {
                    return answer;
                }
            } catch (OutsideException failure) {
                giveUpUnlessWorthRetrying(failure, repeatable, tried);
            }
            Postponed.sleep(BACK_OFF.multipliedBy(tried));
        }
    }

    private static void giveUpUnlessWorthRetrying(OutsideException failure, boolean repeatable, int tried)
            throws Refusal, InDoubt {
        String detail = failure.getMessage() + ".";
        if (failure.kind() == OutsideException.Kind.FORBIDDEN) {
            throw Refusal.blocked(detail);
        }
        boolean unsent = failure.kind() == OutsideException.Kind.UNREACHED;
        if (unsent && tried == TRIES) {
            throw Refusal.failed(detail);
        }
        if (!unsent && (tried == TRIES || !repeatable || !failure.isWorthRetrying())) {
            throw new InDoubt(detail);
        }
    }

    private OutsideAnswer sendOnce(OutsideRequest request) throws Refusal, OutsideException {
        try {
            connections.acquire();
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
        try {
            budgets.awaitTurn(platform);
            OutsideAnswer answer = client.send(request);
            budgets.learnFrom(platform, answer.status(), answer.headers());
            Optional<Refusal> known = answer.status() < 400
                    ? Optional.empty()
                    : platform.errors().explain(answer.status(), Answers.parse(answer));
            if (known.isPresent()) {
                known.get().retryAfter().ifPresent(pause -> budgets.pause(platform, pause));
                throw known.get();
            }
            return answer;
        } finally {
            connections.release();
        }
    }
}
