package dev.earshot.kit.idempotency;

import dev.earshot.kit.identity.Secrets;
import java.security.Key;
import javax.crypto.spec.SecretKeySpec;
import org.jose4j.jwe.ContentEncryptionAlgorithmIdentifiers;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jwe.KeyManagementAlgorithmIdentifiers;
import org.jose4j.lang.JoseException;

/** Encrypts the answers that are kept, since one may hold an API key. Each names the version of its key. */
final class SealedAnswers {
    private static final String KEY_ID = "stored-answer/1";

    private final Key key;

    SealedAnswers(Secrets secrets) {
        this.key = new SecretKeySpec(secrets.keyFor(KEY_ID).getEncoded(), "AES");
    }

    String seal(String answer) {
        var sealed = new JsonWebEncryption();
        sealed.setAlgorithmHeaderValue(KeyManagementAlgorithmIdentifiers.DIRECT);
        sealed.setEncryptionMethodHeaderParameter(ContentEncryptionAlgorithmIdentifiers.AES_256_GCM);
        sealed.setKeyIdHeaderValue(KEY_ID);
        sealed.setKey(key);
        sealed.setPayload(answer);
        try {
            return sealed.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("Cannot encrypt an answer", e);
        }
    }

    String open(String stored) {
        var sealed = new JsonWebEncryption();
        sealed.setKey(key);
        try {
            sealed.setCompactSerialization(stored);
            return sealed.getPayload();
        } catch (JoseException e) {
            throw new IllegalStateException("Cannot decrypt a stored answer", e);
        }
    }
}
