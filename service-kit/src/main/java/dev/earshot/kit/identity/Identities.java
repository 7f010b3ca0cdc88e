package dev.earshot.kit.identity;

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
import org.jspecify.annotations.Nullable;

/** Signs and checks the short-lived token that tells a service who is calling. */
@Singleton
public class Identities {
    public static final String HEADER = "x-earshot-identity";
    private static final Duration LIFETIME = Duration.ofMinutes(2);
    private static final String METERED = "metered";
    private static final String DATE_WINDOW = "date_window_days";
    private static final String SERVICE = "service";
    private static final String USER = "user_id";

    private final Key key;
    private final Clock clock;

    public Identities(Secrets secrets, Clock clock) {
        this.key = secrets.keyFor("identity/1");
        this.clock = clock;
    }

    public String sign(Caller caller) {
        var claims = new JwtClaims();
        claims.setSubject(caller.accountId());
        claims.setExpirationTime(NumericDate.fromMilliseconds(clock.millis() + LIFETIME.toMillis()));
        claims.setClaim(METERED, caller.metered());
        claims.setClaim(DATE_WINDOW, caller.dateWindowDays());
        claims.setClaim(SERVICE, caller.service());
        claims.setClaim(USER, caller.userId());
        var signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        signature.setKey(key);
        signature.setPayload(claims.toJson());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("Cannot sign an identity", e);
        }
    }

    /** Empty when the token is missing, forged or expired. */
    public Optional<Caller> verify(@Nullable String token) {
        if (token == null) {
            return Optional.empty();
        }
        try {
            JwtClaims claims = new JwtConsumerBuilder()
                    .setRequireSubject()
                    .setRequireExpirationTime()
                    .setEvaluationTime(NumericDate.fromMilliseconds(clock.millis()))
                    .setVerificationKey(key)
                    .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
                    .build()
                    .processToClaims(token);
            Long window = claims.getClaimValue(DATE_WINDOW, Long.class);
            return Optional.of(new Caller(
                    claims.getSubject(),
                    claims.getClaimValue(METERED, Boolean.class),
                    window == null ? null : window.intValue(),
                    claims.getClaimValue(SERVICE, Boolean.class),
                    claims.getStringClaimValue(USER)));
        } catch (InvalidJwtException | MalformedClaimException e) {
            return Optional.empty();
        }
    }
}
