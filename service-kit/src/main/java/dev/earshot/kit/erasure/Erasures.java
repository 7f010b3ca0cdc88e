package dev.earshot.kit.erasure;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.identity.KeyedHash;
import dev.earshot.kit.identity.Secrets;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The people whom an account may no longer store. They are known only by a keyed hash. */
@Singleton
public class Erasures {
    private final Secrets secrets;

    Erasures(Secrets secrets) {
        this.secrets = secrets;
    }

    public Event.PersonErased eventFor(String accountId, Person person, Instant now) {
        return new Event.PersonErased(accountId, person.source(), hashOf(newHash(), accountId, person), now);
    }

    /**
     * Recording the same event again changes nothing, but a new request has the account swept again. It waits for the transactions that have asked {@link #among}, so
     * whatever they store is there when the sweep begins.
     */
    public Uni<Void> record(SqlConnection transaction, Event.PersonErased erased) {
        return Sql.lock(transaction, lockOf(erased.accountId()))
                .chain(() -> Sql.of("""
                        INSERT INTO erasure (person, account_id, source, created_at) VALUES (?, ?, ?, ?)
                        ON CONFLICT (person) DO UPDATE SET created_at = excluded.created_at, swept_at = NULL
                        WHERE excluded.created_at > erasure.created_at""", erased.person(), erased.accountId(), erased.source(), erased.erasedAt())
                        .run(transaction));
    }

    /** The items that belong to erased people. Whoever stores results must ask within the same transaction. */
    public <T> Uni<Set<T>> among(
            SqlClient client, String accountId, List<T> items, Function<T, Optional<Person>> personOf) {
        if (items.isEmpty()) {
            return Uni.createFrom().item(Set.of());
        }
        // Most accounts have erased nobody, and are spared the hashing.
        return Sql.shareLock(client, lockOf(accountId))
                .chain(() -> Sql.of("SELECT EXISTS (SELECT FROM erasure WHERE account_id = ?)", accountId)
                        .one(client, row -> row.getBoolean(0)))
                .chain(any -> any
                        ? erased(client, byPerson(accountId, items, personOf))
                        : Uni.createFrom().item(Set.of()));
    }

    private <T> Map<String, List<T>> byPerson(String accountId, List<T> items, Function<T, Optional<Person>> personOf) {
        KeyedHash hash = newHash();
        Map<String, List<T>> byPerson = new HashMap<>();
        for (T item : items) {
            personOf.apply(item)
                    .ifPresent(person -> byPerson.computeIfAbsent(
                                    hashOf(hash, accountId, person), any -> new ArrayList<>())
                            .add(item));
        }
        return byPerson;
    }

    private static <T> Uni<Set<T>> erased(SqlClient client, Map<String, List<T>> byPerson) {
        return Sql.of("SELECT person FROM erasure WHERE person = ANY (?)", Sql.texts(byPerson.keySet()))
                .list(client, row -> byPerson.getOrDefault(row.getString(0), List.of()))
                .map(erased -> erased.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    public Uni<List<Event.PersonErased>> all(SqlClient client) {
        return Sql.of("SELECT * FROM erasure ORDER BY created_at")
                .list(
                        client,
                        row -> new Event.PersonErased(
                                row.getString("account_id"),
                                Columns.choice(row, "source", Source.class),
                                row.getString("person"),
                                Columns.time(row, "created_at")));
    }

    public Uni<Long> countPending(SqlClient client) {
        return Sql.of("SELECT count(*) FROM erasure WHERE swept_at IS NULL").one(client, row -> row.getLong(0));
    }

    private KeyedHash newHash() {
        return secrets.hashFor("erasure/1");
    }

    private static String hashOf(KeyedHash hash, String accountId, Person person) {
        return "1:" + hash.hexOf(accountId + "/" + person.source().wireName() + "/" + person.handle());
    }

    private static String lockOf(String accountId) {
        return "erasures/" + accountId;
    }
}
