package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Text;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters of an OAuth request. An empty one counts as absent. */
record Form(Map<String, List<String>> parameters) {
    private static final int MAX_PARAMETERS = 100;
    private static final int MAX_LENGTH = 4000;

    static Form of(byte @Nullable [] body) {
        return of(body == null ? null : new String(body, StandardCharsets.UTF_8));
    }

    static Form of(@Nullable String encoded) {
        try {
            return new Form(new QueryStringDecoder(
                            Objects.requireNonNullElse(encoded, ""),
                            StandardCharsets.UTF_8,
                            false,
                            MAX_PARAMETERS,
                            true)
                    .parameters());
        } catch (IllegalArgumentException e) {
            throw OAuthError.invalidRequest("The parameters are not form-encoded.");
        }
    }

    List<String> all(String name) {
        List<String> values = parameters.getOrDefault(name, List.of());
        if (values.stream().anyMatch(value -> value.length() > MAX_LENGTH || !Text.isStorable(value))) {
            throw OAuthError.invalidRequest(name + " is longer than " + MAX_LENGTH + " characters, or has U+0000.");
        }
        return values.stream().filter(value -> !value.isEmpty()).toList();
    }

    Optional<String> find(String name) {
        if (all(name).size() > 1) {
            throw OAuthError.invalidRequest(name + " is given more than once.");
        }
        return all(name).stream().findFirst();
    }

    String get(String name) {
        return find(name)
                .orElseThrow(() -> OAuthError.invalidRequest(name + " is required, as a form-encoded parameter."));
    }

    void requireResourcesOf(PublicAddress address) {
        if (!all("resource").stream().allMatch(address::covers)) {
            throw new OAuthError(
                    "invalid_target",
                    "resource must be an address under " + address.issuer() + ", which is EARSHOT_PUBLIC_URL.");
        }
    }
}
