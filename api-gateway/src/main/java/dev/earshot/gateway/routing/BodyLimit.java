package dev.earshot.gateway.routing;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Pattern;

/** How large a body a route takes. */
enum BodyLimit {
    JSON(Input.MAX_BODY_BYTES),
    UPLOAD(2L << 30);

    private static final Pattern UPLOADS = Pattern.compile("/v1/datasets/[^/]+/imports/?");

    private final long bytes;

    BodyLimit(long bytes) {
        this.bytes = bytes;
    }

    static BodyLimit of(String path) {
        return UPLOADS.matcher(path).matches() ? UPLOAD : JSON;
    }

    /** Refuses a body that announces its size before any of it is read. */
    void check(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && isExceededBy(Long.parseLong(length))) {
            throw refusal();
        }
    }

    boolean isExceededBy(long size) {
        return size > bytes;
    }

    ApiException refusal() {
        return this == JSON
                ? Input.bodyTooLarge()
                : ApiException.tooLarge("An upload may be 2 GiB at most. Compress it, or import it in parts.");
    }
}
