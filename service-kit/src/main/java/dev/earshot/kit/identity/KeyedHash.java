package dev.earshot.kit.identity;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** HMAC-SHA-256 under one of the installation's keys. Not thread-safe. */
public final class KeyedHash {
    private final Mac mac;

    KeyedHash(SecretKeySpec key) {
        try {
            this.mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + key.getAlgorithm(), e);
        }
    }

    public String hexOf(String text) {
        return HexFormat.of().formatHex(of(text));
    }

    byte[] of(String text) {
        return mac.doFinal(text.getBytes(StandardCharsets.UTF_8));
    }
}
