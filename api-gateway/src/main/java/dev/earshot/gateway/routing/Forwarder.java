package dev.earshot.gateway.routing;

import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Identities;
import dev.earshot.kit.observe.LogIds;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Passes a call on to its service. A signed identity goes there, and of the client's headers only those named here. */
@Singleton
class Forwarder {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    /** Each piece of an answer is a write of its own, and a page of mentions fits into one of these. */
    private static final int LARGEST_PIECE = 1 << 16;

    private final HttpClient client;
    private final Identities identities;

    Forwarder(Vertx vertx, Identities identities) {
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setMaxChunkSize(LARGEST_PIECE),
                new PoolOptions().setHttp1MaxSize(Peers.CONNECTIONS_EACH));
        this.identities = identities;
    }

    void forward(RoutingContext context, String path, Peer upstream) {

        HttpServerRequest request = context.request();
        BodyLimit limit = BodyLimit.of(path);
        var options = new RequestOptions()
                .setMethod(request.method())
                .setURI(request.query() == null ? path : path + "?" + request.query())
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis())
                .putHeader(Identities.HEADER, identities.sign(Caller.of(context)))
                .putHeader(HttpHeaders.CONTENT_TYPE, contentType(request, limit));
        options.putHeader(LogIds.HEADER, context.response().headers().get(LogIds.HEADER));
        if (Idempotency.isAskedBy(context)) {
            options.putHeader(Idempotency.HEADER, request.getHeader(Idempotency.HEADER));
        }
        var exchange = new Exchange(context, upstream.name(), limit, Patience.forPath(path));
        connect(upstream.copies(), options).onComplete(exchange::start, exchange::fail);
    }

    private Future<HttpClientRequest> connect(List<String> urls, RequestOptions options) {
        Future<HttpClientRequest> first = client.request(
                new RequestOptions(options).setAbsoluteURI(urls.get(0)).setURI(options.getURI()));
        return urls.size() == 1 ? first : first.recover(unreached -> connect(urls.subList(1, urls.size()), options));
    }

    /** The route says what a body is, since tools such as curl label everything a form. */
    private static String contentType(HttpServerRequest request, BodyLimit limit) {
        if (limit == BodyLimit.JSON) {
            return "application/json";
        }
        String given = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
        return given.toLowerCase(Locale.ROOT).startsWith("multipart/form-data") ? given : "application/octet-stream";
    }
}
