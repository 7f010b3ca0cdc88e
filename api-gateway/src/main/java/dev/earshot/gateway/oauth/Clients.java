package dev.earshot.gateway.oauth;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.earshot.gateway.ratelimit.ClientAddresses;
import dev.earshot.gateway.ratelimit.Throttles;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Ids;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registered clients. Anybody may register one, so that is limited, and those that nobody uses expire. */
@Singleton
class Clients {
    private static final Duration TO_FIRST_USE = Duration.ofDays(1);
    private static final Duration TO_NEXT_USE = Duration.ofDays(90);
    private static final Duration WINDOW = Duration.ofMinutes(10);
    private static final Throttles.Limit FROM_ONE_PLACE = new Throttles.Limit("register/place", 60, WINDOW);
    private static final Throttles.Limit IN_ALL = new Throttles.Limit("register", 600, WINDOW);

    private final Pool pool;
    private final Clock clock;
    private final Throttles throttles;
    private final ClientAddresses addresses;

    /** The only time that the secret is shown. It expires with its client, which 0 stands for. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Registered(
            String clientId,
            long clientIdIssuedAt,
            @Nullable String clientSecret,
            @Nullable Integer clientSecretExpiresAt,
            String clientName,
            List<String> redirectUris,
            String tokenEndpointAuthMethod,
            List<String> grantTypes,
            List<String> responseTypes) {}

    Clients(Pool pool, Clock clock, Throttles throttles, ClientAddresses addresses) {
        this.pool = pool;
        this.clock = clock;
        this.throttles = throttles;
        this.addresses = addresses;
    }

    Uni<Registered> register(RoutingContext request, Registration wanted) {
        return throttles
                .admit(
                        request,
                        List.of(FROM_ONE_PLACE.by(addresses.of(request)), IN_ALL.by("")),
                        "Too many clients have been registered.")
                .chain(() -> store(wanted, wanted.wantsSecret() ? Secret.generate() : null));
    }

    Uni<Client> get(String id) {
        return Sql.of(
                        "SELECT id, name, redirect_uris, secret_hash FROM oauth_client WHERE id = ? AND expires_at > ?",
                        id,
                        clock.instant())
                .first(pool, Clients::client)
                .map(found -> found.orElseThrow(OAuthError::invalidClient));
    }

    Uni<Void> noteUse(SqlConnection transaction, String id) {
        Instant until = clock.instant().plus(TO_NEXT_USE);
        return Sql.of("UPDATE oauth_client SET expires_at = ? WHERE id = ? AND expires_at < ?", until, id, until)
                .run(transaction);
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purge() {
        return Chores.run(
                "Purging unused OAuth clients",
                Sql.of("DELETE FROM oauth_client WHERE expires_at < ?", clock.instant())
                        .run(pool));
    }

    private Uni<Registered> store(Registration wanted, @Nullable Secret secret) {
        Instant now = clock.instant();
        var client = new Registered(
                Ids.next("client"),
                now.getEpochSecond(),
                secret == null ? null : secret.value(),
                secret == null ? null : 0,
                wanted.name(),
                wanted.redirectUris().stream().map(RedirectUri::toString).toList(),
                wanted.authMethod(),
                Registration.GRANT_TYPES,
                List.of("code"));
        return Sql.of(
                        "INSERT INTO oauth_client (id, name, redirect_uris, secret_hash, created_at, expires_at) VALUES (?, ?, ?, ?, ?, ?)",
                        client.clientId(),
                        client.clientName(),
                        Sql.texts(client.redirectUris()),
                        secret == null ? null : secret.hash(),
                        now,
                        now.plus(TO_FIRST_USE))
                .run(pool)
                .replaceWith(client);
    }

    private static Client client(Row row) {
        return new Client(
                row.getString("id"),
                row.getString("name"),
                Arrays.stream(row.getArrayOfStrings("redirect_uris"))
                        .flatMap(uri -> RedirectUri.parse(uri).stream())
                        .toList(),
                row.getString("secret_hash"));
    }
}
