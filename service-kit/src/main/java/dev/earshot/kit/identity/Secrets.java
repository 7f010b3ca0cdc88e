package dev.earshot.kit.identity;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Derives a separate key for each purpose from {@code EARSHOT_SECRET}. */
@Singleton
public class Secrets {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int MIN_LENGTH = 32;

    private final SecretKeySpec root;

    public Secrets(@ConfigProperty(name = "earshot.secret") String secret) {
        if (secret.length() < MIN_LENGTH) {
            throw new IllegalArgumentException("EARSHOT_SECRET must have at least " + MIN_LENGTH + " characters");
        }
        this.root = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    /** The purpose ends in a version, such as {@code identity/1}, so that a key can be replaced. */
    public SecretKeySpec keyFor(String purpose) {
        return new SecretKeySpec(new KeyedHash(root).of(purpose), ALGORITHM);
    }

    public KeyedHash hashFor(String purpose) {
        return new KeyedHash(keyFor(purpose));
    }
}
