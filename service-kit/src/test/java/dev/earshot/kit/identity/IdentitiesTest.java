package dev.earshot.kit.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class IdentitiesTest {
    private static final Clock NOW = Clock.fixed(Instant.parse("2026-05-01T12:00:00Z"), ZoneOffset.UTC);
    private static final Secrets SECRETS = new Secrets("s".repeat(32));
    private static final Caller CALLER = new Caller("acc_1", true, 90, false);

    private final String token = new Identities(SECRETS, NOW).sign(CALLER);

    @Test
    void aTokenSaysWhoIsCalling() {
        var identities = new Identities(SECRETS, NOW);

        assertThat(identities.verify(token)).contains(CALLER);
        assertThat(identities.verify(identities.sign(Caller.serviceFor("acc_2"))))
                .contains(Caller.serviceFor("acc_2"));
    }

    @Test
    void aTokenIsWorthlessLaterOrInAnotherInstallation() {
        assertThat(new Identities(SECRETS, Clock.offset(NOW, Duration.ofMinutes(3))).verify(token))
                .isEmpty();
        assertThat(new Identities(new Secrets("t".repeat(32)), NOW).verify(token))
                .isEmpty();
    }

    @Test
    void aShortSecretIsRefused() {
        assertThatThrownBy(() -> new Secrets("short")).hasMessageContaining("EARSHOT_SECRET");
    }
}
