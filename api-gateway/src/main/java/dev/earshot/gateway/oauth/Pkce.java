package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Text;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** Proof that whoever redeems a code is who asked for it (RFC 7636), by S256 alone. */
final class Pkce {
    static final String METHOD = "S256";

    private Pkce() {}

    static String challengeIn(Form request) {
        return request.find("code_challenge")
                .filter(challenge -> challenge.matches("[\\w-]{43}")
                        && request.find("code_challenge_method").equals(Optional.of(METHOD)))
                .orElseThrow(() -> OAuthError.invalidRequest(
                        "PKCE is required: code_challenge_method=S256, and a code_challenge of 43 characters."));
    }

    static boolean proves(String verifier, String challenge) {
        byte[] digest = Text.newSha256().digest(verifier.getBytes(StandardCharsets.UTF_8));
        return verifier.matches("[\\w.~-]{43,128}")
                && Secret.areEqual(Base64.getUrlEncoder().withoutPadding().encodeToString(digest), challenge);
    }
}
