package dev.earshot.gateway.routing;

import dev.earshot.kit.api.ErrorReply;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;

/** Reads a body of unannounced size for the gateway's own resources, which would read it without a limit. */
final class OwnBodies {
    private OwnBodies() {}

    static void readThenPass(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (request.isEnded() || request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null) {
            context.next();
            return;
        }
        Buffer body = Buffer.buffer();
        request.handler(piece -> append(context, body, piece))
                .endHandler(ended -> pass(context, body))
                .resume();
    }

    private static void append(RoutingContext context, Buffer body, Buffer piece) {
        if (!context.response().ended()
                && BodyLimit.JSON.isExceededBy(body.appendBuffer(piece).length())) {
            ErrorReply.send(context.response(), BodyLimit.JSON.refusal());
        }
    }

    private static void pass(RoutingContext context, Buffer body) {
        if (!context.response().ended()) {
            ((RoutingContextInternal) context).setBody(body);
            context.next();
        }
    }
}
