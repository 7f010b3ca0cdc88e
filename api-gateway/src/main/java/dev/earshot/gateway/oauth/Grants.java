package dev.earshot.gateway.oauth;

import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives out codes and tokens. A code or a refresh token works once; one that comes again ends its connection. */
@Singleton
class Grants {
    private static final Duration CODE_LIFETIME = Duration.ofMinutes(5);
    private static final Duration REFRESH_LIFETIME = Duration.ofDays(30);

    /** For a connection, however often it is refreshed. */
    private static final int TICKETS_KEPT = 100;

    private final Pool pool;
    private final Clients clients;
    private final AccessTokens accessTokens;
    private final Clock clock;

    public record Tokens(String accessToken, String tokenType, long expiresIn, String refreshToken) {}

    /** A code has a challenge and the address that it was sent to. A refresh token has neither. */
    private record Ticket(
            String hash,
            Connection connection,
            @Nullable String challenge,
            @Nullable String redirectUri) {
        static Ticket read(Row row) {
            return new Ticket(
                    row.getString("hash"),
                    new Connection(row.getString("id"), row.getString("client_id"), row.getString("user_id")),
                    row.getString("challenge"),
                    row.getString("redirect_uri"));
        }
    }

    Grants(Pool pool, Clients clients, AccessTokens accessTokens, Clock clock) {
        this.pool = pool;
        this.clients = clients;
        this.accessTokens = accessTokens;
        this.clock = clock;
    }

    Uni<Secret> codeFor(String userId, Authorization asked, String challenge) {
        Secret code = Secret.generate();
        var ticket = new Ticket(
                code.hash(),
                Connection.between(asked.client().id(), userId),
                challenge,
                asked.redirect().toString());
        return pool.withTransaction(transaction ->
                        open(transaction, ticket.connection()).chain(() -> store(transaction, ticket, CODE_LIFETIME)))
                .replaceWith(code);
    }

    Uni<Tokens> signIn(String userId) {
        Connection connection = Connection.between(Client.EARSHOT, userId);
        return pool.withTransaction(
                transaction -> open(transaction, connection).chain(() -> issue(transaction, connection)));
    }

    Uni<Tokens> redeemCode(Client client, String code, String verifier, Optional<String> redirectUri) {
        return redeem(
                client,
                code,
                ticket -> ticket.challenge() != null
                        && Pkce.proves(verifier, ticket.challenge())
                        && redirectUri.stream().allMatch(given -> given.equals(ticket.redirectUri())),
                "The code is unknown, expired or used, or was given for another client, code_verifier or redirect_uri.");
    }

    Uni<Tokens> refresh(Client client, String refreshToken) {
        return redeem(
                client,
                refreshToken,
                ticket -> ticket.challenge() == null,
                "The refresh token is unknown, expired, used or revoked, or is another client's. Sign in again.");
    }

    /** The refusal comes after the commit, which may have ended the connection. */
    private Uni<Tokens> redeem(Client client, String secret, Predicate<Ticket> isProved, String refusal) {
        Sql find = Sql.of("""
                SELECT hash, challenge, redirect_uri, c.id, client_id, user_id
                FROM ticket t JOIN connection c ON c.id = connection_id
                WHERE hash = ? AND client_id = ? AND t.expires_at > ?
                FOR UPDATE OF c""", new Secret(secret).hash(), client.id(), clock.instant());
        return pool.withTransaction(transaction -> find.first(transaction, Ticket::read)
                        .chain(found -> found.filter(isProved)
                                .map(ticket -> spend(transaction, ticket))
                                .orElse(Uni.createFrom().item(Optional.empty()))))
                .map(tokens -> tokens.orElseThrow(() -> new OAuthError("invalid_grant", refusal)));
    }

    private Uni<Optional<Tokens>> spend(SqlConnection transaction, Ticket ticket) {
        Sql end = Sql.of(
                "DELETE FROM connection WHERE id = ?", ticket.connection().id());
        return Sql.of("UPDATE ticket SET spent = true WHERE hash = ? AND NOT spent", ticket.hash())
                .update(transaction)
                .chain(spent -> spent == 1
                        ? issue(transaction, ticket.connection()).map(Optional::of)
                        : end.run(transaction).replaceWith(Optional.<Tokens>empty()));
    }

    private Uni<Tokens> issue(SqlConnection transaction, Connection connection) {
        Secret refreshToken = Secret.generate();
        Instant now = clock.instant();
        return Sql.of(
                        "UPDATE connection SET refreshed_at = ?, expires_at = ? WHERE id = ?",
                        now,
                        now.plus(REFRESH_LIFETIME),
                        connection.id())
                .run(transaction)
                .chain(() ->
                        store(transaction, new Ticket(refreshToken.hash(), connection, null, null), REFRESH_LIFETIME))
                .chain(() -> forgetOldTickets(transaction, connection))
                .chain(() -> clients.noteUse(transaction, connection.clientId()))
                .replaceWith(() -> new Tokens(
                        accessTokens.sign(connection),
                        "Bearer",
                        AccessTokens.LIFETIME.toSeconds(),
                        refreshToken.value()));
    }

    private static Uni<Void> forgetOldTickets(SqlConnection transaction, Connection connection) {
        return Sql.of(
                        "DELETE FROM ticket WHERE hash IN (SELECT hash FROM ticket WHERE connection_id = ? ORDER BY expires_at DESC OFFSET ?)",
                        connection.id(),
                        TICKETS_KEPT)
                .run(transaction);
    }

    private Uni<Void> open(SqlConnection transaction, Connection connection) {
        Instant now = clock.instant();
        return Sql.of(
                        "INSERT INTO connection (id, client_id, user_id, created_at, expires_at) VALUES (?, ?, ?, ?, ?)",
                        connection.id(),
                        connection.clientId(),
                        connection.userId(),
                        now,
                        now.plus(CODE_LIFETIME))
                .run(transaction);
    }

    private Uni<Void> store(SqlConnection transaction, Ticket ticket, Duration lifetime) {
        return Sql.of(
                        "INSERT INTO ticket (hash, connection_id, challenge, redirect_uri, expires_at) VALUES (?, ?, ?, ?, ?)",
                        ticket.hash(),
                        ticket.connection().id(),
                        ticket.challenge(),
                        ticket.redirectUri(),
                        clock.instant().plus(lifetime))
                .run(transaction);
    }
}
