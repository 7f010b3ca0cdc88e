package dev.earshot.worker.source.call;

import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps a platform's short-lived token, and signs in again when it is old or refused. */
public final class Session {
    private final SignIn signIn;
    private final Predicate<Refusal> isExpiry;
    private final Clock clock;
    private @Nullable Token token;
    private @Nullable Failure lastFailure;

    /** The header is the whole value of {@code Authorization}. */
    public record Token(String header, Instant renewAt) {
        @Override
        public String toString() {
            return "a token until " + renewAt;
        }
    }

    @FunctionalInterface
    public interface SignIn {
        Token perform() throws Refusal;
    }

    private record Failure(Refusal refusal, Instant at) {}

    public Session(SignIn signIn, Predicate<Refusal> isExpiry, Clock clock) {
        this.signIn = signIn;
        this.isExpiry = isExpiry;
        this.clock = clock;
    }

    /** Makes the call with the token, and once more with a new one if the platform says that it has expired. */
    public <T> T call(OutsideRequest request, Fetched.Call<OutsideRequest, T> call) throws Refusal {
        String header = header(clock.instant());
        try {
            return call.with(request.with("Authorization", header));
        } catch (Refusal refusal) {
            if (!isExpiry.test(refusal)) {
                throw refusal;
            }
            forget(header);
            return call.with(request.with("Authorization", header(clock.instant())));
        }
    }

    /** Callers that waited through a failed sign-in share its refusal, rather than each trying in turn. */
    private synchronized String header(Instant askedAt) throws Refusal {
        if (token != null && clock.instant().isBefore(token.renewAt())) {
            return token.header();
        }
        if (lastFailure != null && lastFailure.at().isAfter(askedAt)) {
            throw lastFailure.refusal();
        }
        try {
            token = signIn.perform();
            return token.header();
        } catch (Refusal refusal) {
            lastFailure = new Failure(refusal.causing("Signing in failed:"), clock.instant());
            throw lastFailure.refusal();
        }
    }

    private synchronized void forget(String header) {
        if (token != null && token.header().equals(header)) {
            token = null;
        }
    }
}
