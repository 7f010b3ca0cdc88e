package dev.earshot.kit.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.earshot.contracts.Json;
import dev.earshot.kit.Outage;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.Optional;
import org.jboss.logging.Logger;

/** The envelope of an error. */
public record ErrorReply(
        String status,
        String errorCode,
        Object detail,
        @JsonProperty("transient") boolean retryable) {
    private static final Logger LOG = Logger.getLogger(ErrorReply.class);

    public static ErrorReply of(ApiException refusal) {
        boolean ours = refusal.status() >= 500;
        return new ErrorReply(
                ours ? "server_error" : "client_error",
                refusal.code(),
                refusal.detail(),
                ours || refusal.status() == 429);
    }

    /** What to tell the client about any failure. The cause of an unexpected one goes to the log alone. */
    public static ApiException explain(Throwable failure) {
        if (failure instanceof ApiException refusal) {
            return refusal;
        }
        if (Outage.isTimeout(failure)) {
            return new ApiException(
                    ApiException.UNAVAILABLE,
                    "service_unavailable",
                    "The query took too long. Try fewer datasets or other filters.");
        }
        if (Outage.caused(failure)) {
            LOG.warnf("Answering 503, as the database is away or too slow: %s", failure.toString());
            return ApiException.unavailable("The database");
        }
        LOG.error("Answering 500 to a request that failed unexpectedly", failure);
        return new ApiException(
                500, "internal_server_error", "Something went wrong in Earshot. Its log has the cause.");
    }

    /** For a 429 whose cause has no time at which it ends. */
    static Optional<String> retryAfter(ApiException refusal, HttpServerResponse response) {
        return refusal.status() == 429 && !response.headers().contains(HttpHeaders.RETRY_AFTER)
                ? Optional.of("5")
                : Optional.empty();
    }

    /** Answers from a Vert.x handler, where no exception mapper runs. */
    public static Future<Void> send(HttpServerResponse response, Throwable failure) {
        ApiException refusal = explain(failure);
        retryAfter(refusal, response).ifPresent(seconds -> response.putHeader(HttpHeaders.RETRY_AFTER, seconds));
        return response.setStatusCode(refusal.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json;charset=UTF-8")
                .end(Json.write(of(refusal)));
    }
}
