package dev.earshot.kit.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Puts every failure of a resource into the envelope, the framework's own refusals too. */
public class ErrorMapper {
    @ServerExceptionMapper
    public Response toResponse(Throwable failure, RoutingContext request) {
        ApiException refusal = explain(failure);
        return Response.status(refusal.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header(
                        "Retry-After",
                        ErrorReply.retryAfter(refusal, request.response()).orElse(null))
                .entity(ErrorReply.of(refusal))
                .build();
    }

    private static ApiException explain(Throwable failure) {
        if (failure instanceof WebApplicationException web) {
            return translate(web);
        }
        // Only its message tells Quarkus's complaint about a body from a lost connection to the database.
        if (failure instanceof IOException
                && String.valueOf(failure.getMessage()).contains("multipart")) {
            return ApiException.invalid(
                    "body", "is not complete multipart data with the boundary that its Content-Type names");
        }
        return ErrorReply.explain(failure);
    }

    private static ApiException translate(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        return switch (status) {
            case 404 -> ApiException.noSuchRoute();
            case 405 -> ApiException.methodNotAllowed();
            case 406 -> new ApiException(status, "not_acceptable", "This route answers in application/json.");
            case 413 -> ApiException.tooLarge("The body is too large.");
            case 400, 415 -> ApiException.invalid("body", "cannot be read as what its Content-Type says");
            default -> ErrorReply.explain(failure);
        };
    }
}
