package dev.earshot.gateway.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Identities;
import dev.earshot.kit.identity.Secrets;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccessTokensTest {
    private static final String SECRET = "s".repeat(32);
    private static final String URL = "https://earshot.example";
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final String token = tokens(SECRET, URL, NOW).sign(new Connection("con_1", "client_1", "usr_1"));

    @Test
    void anotherStartOfTheSameInstallationTakesItUntilItExpires() {
        assertThat(tokens(SECRET, URL + "/", NOW.plusSeconds(1799)).connectionIdOf(token))
                .contains("con_1");
        assertThat(tokens(SECRET, URL, NOW.plusSeconds(1800)).connectionIdOf(token))
                .isEmpty();
    }

    @Test
    void anotherInstallationDoesNot() {
        assertThat(tokens("t".repeat(32), URL, NOW).connectionIdOf(token)).isEmpty();
        assertThat(tokens(SECRET, "https://other.example", NOW).connectionIdOf(token))
                .isEmpty();
    }

    @Test
    void anUnsignedTokenOrAServicesIdentityIsNone() {
        String header = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\":\"none\",\"typ\":\"at+jwt\"}".getBytes(StandardCharsets.UTF_8));
        String identity =
                new Identities(new Secrets(SECRET), Clock.fixed(NOW, ZoneOffset.UTC)).sign(Caller.serviceFor("acc_1"));

        assertThat(List.of(header + "." + token.split("\\.")[1] + ".", identity, "", "a.b.c.d.e"))
                .allSatisfy(forged -> assertThat(tokens(SECRET, URL, NOW).connectionIdOf(forged))
                        .isEmpty());
    }

    private static AccessTokens tokens(String secret, String url, Instant now) {
        return new AccessTokens(new Secrets(secret), new PublicAddress(url), Clock.fixed(now, ZoneOffset.UTC));
    }
}
