package dev.earshot.gateway.oauth;

import dev.earshot.kit.identity.Secrets;
import jakarta.inject.Singleton;
import java.security.Key;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.lang.JoseException;

/** Signs and checks access tokens (RFC 9068). The key derives from {@code EARSHOT_SECRET}, so every copy has it, also after a restart. */
@Singleton
class AccessTokens {
    static final Duration LIFETIME = Duration.ofMinutes(30);

    private static final String TYPE = "at+jwt";
    private static final String KEY_NAME = "access-token/1";
    private static final String CONNECTION = "sid";

    private final Key key;
    private final String issuer;
    private final Clock clock;

    AccessTokens(Secrets secrets, PublicAddress address, Clock clock) {
        this.key = secrets.keyFor(KEY_NAME);
        this.issuer = address.issuer();
        this.clock = clock;
    }

    String sign(Connection connection) {
        var claims = new JwtClaims();
        claims.setIssuer(issuer);
        claims.setAudience(issuer);
        claims.setSubject(connection.userId());
        claims.setIssuedAt(NumericDate.fromMilliseconds(clock.millis()));
        claims.setExpirationTime(NumericDate.fromMilliseconds(clock.millis() + LIFETIME.toMillis()));
        claims.setGeneratedJwtId();
        claims.setClaim("client_id", connection.clientId());
        claims.setClaim(CONNECTION, connection.id());
        var signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        signature.setHeader("typ", TYPE);
        signature.setKeyIdHeaderValue(KEY_NAME);
        signature.setKey(key);
        signature.setPayload(claims.toJson());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("Cannot sign an access token", e);
        }
    }

    /** Empty when the token is forged, expired or another installation's. */
    Optional<String> connectionIdOf(String token) {
        try {
            return Optional.ofNullable(new JwtConsumerBuilder()
                    .setExpectedType(true, TYPE)
                    .setExpectedIssuer(issuer)
                    .setExpectedAudience(issuer)
                    .setRequireExpirationTime()
                    .setEvaluationTime(NumericDate.fromMilliseconds(clock.millis()))
                    .setVerificationKey(key)
                    .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
                    .setJweAlgorithmConstraints(ConstraintType.PERMIT)
                    .build()
                    .processToClaims(token)
                    .getStringClaimValue(CONNECTION));
        } catch (InvalidJwtException | MalformedClaimException e) {
            return Optional.empty();
        }
    }
}
