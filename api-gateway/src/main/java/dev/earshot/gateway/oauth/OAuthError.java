package dev.earshot.gateway.oauth;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.ErrorReply;

/** A refusal in OAuth's own words, which its clients act on. */
final class OAuthError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;

    record View(String error, String errorDescription) {}

    OAuthError(int status, String code, String description) {
        super(description, null, false, false);
        this.status = status;
        this.code = code;
    }

    OAuthError(String code, String description) {
        this(400, code, description);
    }

    static OAuthError invalidRequest(String description) {
        return new OAuthError("invalid_request", description);
    }

    /** A host takes it as the sign to register again. */
    static OAuthError invalidClient() {
        return new OAuthError(
                401,
                "invalid_client",
                "The client is unknown or has expired, or its secret is wrong. Register it again.");
    }

    /** Any failure, as OAuth puts it. */
    static OAuthError of(Throwable failure) {
        if (failure instanceof OAuthError error) {
            return error;
        }
        ApiException refusal = ErrorReply.explain(failure);
        return new OAuthError(
                refusal.status(), refusal.status() >= 500 ? "server_error" : refusal.code(), refusal.inOneSentence());
    }

    int status() {
        return status;
    }

    View view() {
        return new View(code, String.valueOf(getMessage()));
    }
}
