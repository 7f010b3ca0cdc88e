package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Text;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a client says of itself when it registers (RFC 7591). What Earshot has no use for is ignored. */
record Registration(String name, List<RedirectUri> redirectUris, String authMethod) {
    static final List<String> AUTH_METHODS = List.of("none", "client_secret_post", "client_secret_basic");
    static final List<String> GRANT_TYPES = List.of("authorization_code", "refresh_token");

    private static final int MAX_NAME = 100;
    private static final int MAX_URIS = 10;

    static Registration read(byte @Nullable [] bytes) {
        try {
            Input body = Input.body(bytes);
            requireAmong(body.get("grant_types"), "authorization_code");
            requireAmong(body.get("response_types"), "code");
            return new Registration(
                    body.get("client_name")
                            .optional(Registration::plainName)
                            .filter(name -> !name.isEmpty())
                            .orElse("An unnamed app"),
                    body.get("redirect_uris").list(1, MAX_URIS, Registration::redirectUri),
                    body.get("token_endpoint_auth_method")
                            .optional(method -> method.oneOf(AUTH_METHODS))
                            .orElse("none"));
        } catch (ApiException refusal) {
            String problem = refusal.inOneSentence();
            throw new OAuthError(
                    problem.startsWith("redirect_uris") ? "invalid_redirect_uri" : "invalid_client_metadata", problem);
        }
    }

    boolean wantsSecret() {
        return !authMethod.equals("none");
    }

    private static void requireAmong(Input list, String needed) {
        if (list.isPresent() && !list.list(1, 20, Input::text).contains(needed)) {
            throw list.invalid("must include " + needed);
        }
    }

    /** Without what could reorder or hide the words around it. */
    private static String plainName(Input name) {
        return Text.cut(
                name.text()
                        .replaceAll("\\p{Cf}", "")
                        .replaceAll("(?U)[\\s\\p{Cc}]+", " ")
                        .strip(),
                MAX_NAME);
    }

    private static RedirectUri redirectUri(Input uri) {
        return RedirectUri.parse(uri.text(1, RedirectUri.MAX_LENGTH))
                .orElseThrow(() -> uri.invalid(
                        "must be https, http on loopback or an app's own scheme, with no user and no fragment"));
    }
}
