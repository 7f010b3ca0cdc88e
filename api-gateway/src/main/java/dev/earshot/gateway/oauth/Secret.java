package dev.earshot.gateway.oauth;

import dev.earshot.contracts.Text;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A code, a refresh token or a client's secret. It is 256 random bits, so a fast hash protects it. */
record Secret(String value) {
    private static final SecureRandom RANDOM = new SecureRandom();

    static Secret generate() {
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        return new Secret(HexFormat.of().formatHex(random));
    }

    static boolean areEqual(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    String hash() {
        return "sha256:" + Text.sha256(value);
    }

    @Override
    public String toString() {
        return "a secret";
    }
}
