package dev.earshot.gateway.account;

import dev.earshot.contracts.Text;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A key as its holder has it. It is 192 random bits, so a fast hash protects it as well as a slow one would. */
record KeySecret(String value) {
    static final String PREFIX = "bz_live_";
    private static final int RANDOM_BYTES = 24;
    private static final int ENDING_LENGTH = 4;

    static KeySecret generate() {
        byte[] random = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(random);
        return new KeySecret(PREFIX + HexFormat.of().formatHex(random));
    }

    /** Names its method, so that another can be introduced beside it. */
    String hash() {
        return "sha256:" + Text.sha256(value);
    }

    String ending() {
        return value.substring(value.length() - ENDING_LENGTH);
    }

    @Override
    public String toString() {
        return PREFIX + "…";
    }
}
