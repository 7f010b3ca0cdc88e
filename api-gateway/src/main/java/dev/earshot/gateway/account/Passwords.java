package dev.earshot.gateway.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Hashes and checks passwords, on so few threads that a flood of them leaves the cores to other calls. */
@Singleton
class Passwords {
    private static final int COST = 11;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2A;

    /** bcrypt reads 72 bytes, so a longer password is digested first. */
    private static final LongPasswordStrategy WHEN_LONG = LongPasswordStrategies.hashSha512(VERSION);

    private final WorkerExecutor threads;

    Passwords(Vertx vertx) {
        this.threads = vertx.createSharedWorkerExecutor(
                "passwords", Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
    }

    Uni<String> hash(String password) {
        return threads.executeBlocking(() -> BCrypt.with(WHEN_LONG).hashToString(COST, password.toCharArray()), false);
    }

    /** Takes as long without a hash, so that the time does not tell whether a user exists. */
    Uni<Boolean> matches(String password, Optional<String> hash) {
        return hash.isEmpty()
                ? hash(password).replaceWith(false)
                : threads.executeBlocking(
                        () -> BCrypt.verifyer(VERSION, WHEN_LONG).verify(password.toCharArray(), hash.get()).verified,
                        false);
    }
}
