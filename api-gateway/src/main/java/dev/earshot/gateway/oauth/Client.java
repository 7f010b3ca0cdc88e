package dev.earshot.gateway.oauth;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program that users can connect. Its name is its own claim. */
record Client(
        String id,
        String name,
        List<RedirectUri> redirectUris,
        @Nullable String secretHash) {
    /** That of users who sign in directly. */
    static final String EARSHOT = "earshot";

    static final String CONSOLE = "console";

    boolean isProvedBy(Optional<String> secret) {
        return secretHash == null
                || secret.filter(given -> Secret.areEqual(new Secret(given).hash(), secretHash))
                        .isPresent();
    }

    /** A client with one address need not name it. */
    RedirectUri redirectFor(Optional<String> given) {
        Optional<RedirectUri> wanted = given.isEmpty() && redirectUris.size() == 1
                ? Optional.of(redirectUris.get(0))
                : given.flatMap(RedirectUri::parse);
        return wanted.filter(uri -> redirectUris.stream().anyMatch(uri::matches))
                .orElseThrow(
                        () -> OAuthError.invalidRequest("redirect_uri is not one that this client has registered."));
    }
}
