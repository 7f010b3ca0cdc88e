package dev.earshot.kit.api;

import dev.earshot.contracts.Json;
import java.util.Map;

/** A refusal that a client can act on. Its code is stable; its detail is for people. */
public final class ApiException extends RuntimeException {
    public static final int UNAVAILABLE = 503;
    private static final int NOT_FOUND = 404;
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;
    private final transient Object detail;

    /** The detail of {@code unprocessable_entity}: what is wrong, by the place where it stands. */
    public record Invalid(String message, Map<String, String> errors) {}

    public ApiException(int status, String code, Object detail) {
        super(code + ": " + detail, null, false, false);
        this.status = status;
        this.code = code;
        this.detail = detail;
    }

    /** The place is a path such as {@code body.count} or {@code query.limit}. */
    public static ApiException invalid(String place, String problem) {
        return unprocessable("unprocessable_entity", new Invalid(place + " " + problem, Map.of(place, problem)));
    }

    public static ApiException unprocessable(String code, Object detail) {
        return new ApiException(422, code, detail);
    }

    public static ApiException badRequest(String detail) {
        return new ApiException(400, "bad_request", detail);
    }

    public static ApiException unauthorized(String detail) {
        return new ApiException(401, "unauthorized", detail);
    }

    public static ApiException forbidden(String detail) {
        return new ApiException(403, "forbidden", detail);
    }

    public static ApiException notFound(String code, String detail) {
        return new ApiException(NOT_FOUND, code, detail);
    }

    public static ApiException noSuchRoute() {
        return notFound("not_found", "There is no such route. /docs lists them all.");
    }

    public static ApiException methodNotAllowed() {
        return new ApiException(405, "method_not_allowed", "This route does not take that method.");
    }

    public static ApiException tooLarge(String detail) {
        return new ApiException(413, "payload_too_large", detail);
    }

    public static ApiException tooManyRequests(String detail) {
        return new ApiException(429, "too_many_requests", detail);
    }

    public static ApiException unavailable(String what) {
        return new ApiException(UNAVAILABLE, "service_unavailable", what + " is not answering. Try again shortly.");
    }

    public static boolean isNotFound(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.status == NOT_FOUND;
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    /** The detail for a caller who knows its fields by name, and nothing of a body or a query. */
    public String inOneSentence() {
        Object sentence = detail instanceof String
                ? detail
                : Json.MAPPER.valueToTree(detail).path("message").asText();
        return sentence.toString().replaceFirst("^(body|query|arguments)\\.", "");
    }

    public Object detail() {
        return detail;
    }
}
