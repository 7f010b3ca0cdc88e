package dev.earshot.gateway.routing;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.List;

/** One forwarded call. Both bodies stream, each at the pace of its reader. */
final class Exchange {

    private static final List<CharSequence> ANSWER_HEADERS = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.RETRY_AFTER);

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final String service;
    private final BodyLimit limit;
    private final Duration patience;
    private long received;
    private boolean sent;
    private boolean answering;

    Exchange(RoutingContext context, String service, BodyLimit limit, Duration patience) {
        this.patience = patience;
        this.context = context;
        this.request = context.request();
        this.response = context.response();
        this.service = service;
        this.limit = limit;
    }

    void start(HttpClientRequest upstream) {
        upstream.exceptionHandler(this::fail).response().onComplete(this::relay, this::fail);
        context.addEndHandler(ended -> {
            // The client left, or was answered early: the service must not take half a body for a whole one.
            if (ended.failed() || !sent) {
                upstream.reset();
            }
        });
        if (response.closed()) {
            upstream.reset();
        } else if (request.isEnded()) {
            finishSending(upstream);
        } else {
            sendBody(upstream);
        }
    }

    void fail(Throwable cause) {
        refuse(ApiException.unavailable(service));
    }

    private void sendBody(HttpClientRequest upstream) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null) {
            upstream.putHeader(HttpHeaders.CONTENT_LENGTH, length);
        } else {
            upstream.setChunked(request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null);
        }
        request.handler(piece -> send(upstream, piece))
                .endHandler(ended -> finishSending(upstream))
                .resume();
    }

    private void send(HttpClientRequest upstream, Buffer piece) {
        received += piece.length();
        if (limit.isExceededBy(received)) {
            refuse(limit.refusal());
            return;
        }
        upstream.write(piece);
        if (upstream.writeQueueFull()) {
            request.pause();
            upstream.drainHandler(drained -> request.resume());
        }
    }

    private void finishSending(HttpClientRequest upstream) {
        sent = true;
        upstream.idleTimeout(patience.toMillis()).end();
    }

    private void relay(HttpClientResponse answer) {
        if (answer.statusCode() == ApiException.UNAVAILABLE && answer.getHeader(HttpHeaders.CONTENT_TYPE) == null) {
            // A service that is shutting down answers without the envelope.
            refuse(ApiException.unavailable(service));
        }
        if (answering) {
            return;
        }
        answering = true;
        response.setStatusCode(answer.statusCode()).setChunked(answer.getHeader(HttpHeaders.TRANSFER_ENCODING) != null);
        ANSWER_HEADERS.stream()
                .filter(answer.headers()::contains)
                .forEach(name -> response.putHeader(name, answer.getHeader(name)));
        // An answer that breaks off must look broken to the client too.
        answer.pipe().endOnFailure(false).to(response).onFailure(broken -> response.reset());
    }

    private void refuse(ApiException refusal) {
        if (!answering && !response.closed()) {
            answering = true;
            ErrorReply.send(response, refusal);
        }
    }
}
