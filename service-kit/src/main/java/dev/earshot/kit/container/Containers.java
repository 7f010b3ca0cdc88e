package dev.earshot.kit.container;

import dev.earshot.contracts.event.Event.ContainerChanged;
import dev.earshot.contracts.event.Event.ContainerChanged.Change;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.run.Ownership;
import dev.earshot.kit.run.RunEndings;
import dev.earshot.kit.sql.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Set;

/** The life of a container. One that is deleted, or belongs to another account, is not found. */
@Singleton
public class Containers {
    private static final int MAX_NAME_LENGTH = 255;

    private final ContainerRepository repository;
    private final Ownership ownership;
    private final RunEndings endings;
    private final Outbox outbox;
    private final Pool pool;
    private final Clock clock;

    Containers(
            ContainerRepository repository,
            Ownership ownership,
            RunEndings endings,
            Outbox outbox,
            Pool pool,
            Clock clock) {
        this.repository = repository;
        this.ownership = ownership;
        this.endings = endings;
        this.outbox = outbox;
        this.pool = pool;
        this.clock = clock;
    }

    public Uni<Container> create(Caller caller, Input body, Receipt<Container> receipt) {
        String name = body.get("name").text(1, MAX_NAME_LENGTH);
        var container = new Container(Ids.next(ownership.containerPrefix()), caller.accountId(), name, clock.instant());
        return outbox.entityTransaction(() -> repository
                .persist(container)
                .call(receipt::writeWithEntities)
                .call(() -> announce(container, Change.CREATED)));
    }

    public Uni<Page<Container>> list(Caller caller, Input query) {
        CreationOrder order = CreationOrder.read(query, ownership.noun());
        return Panache.withSession(() -> repository.fetch(caller.accountId(), order))
                .map(fetched -> order.pageOf(fetched, Container::createdAt, Container::id));
    }

    public Uni<Container> owned(Caller caller, String id) {
        return Panache.withSession(() -> find(caller, id, LockModeType.NONE));
    }

    /** Fails unless the caller owns every one of them. */
    public Uni<Void> requireOwned(Caller caller, Set<String> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of(
                        "SELECT count(*) FROM container WHERE id = ANY (?) AND account_id = ? AND deleted_at IS NULL",
                        Sql.texts(ids),
                        caller.accountId())
                .one(pool, row -> row.getLong(0))
                .invoke(found -> requireFound(found == ids.size()))
                .replaceWithVoid();
    }

    /** A body without a name changes nothing. */
    public Uni<Container> update(Caller caller, String id, Input body) {
        return body.get("name")
                .optional(name -> name.text(0, MAX_NAME_LENGTH))
                .map(name -> rename(caller, id, name))
                .orElseGet(() -> owned(caller, id));
    }

    /** Hides the container with its runs and results, and ends its unfinished runs. */
    public Uni<Void> delete(Caller caller, String id) {
        requireFound(Ids.isWellFormed(id));
        var deleted =
                new ContainerChanged(ownership.owner(), caller.accountId(), id, Change.DELETED, null, clock.instant());
        return outbox.transaction(transaction -> markDeleted(transaction, deleted)
                .call(() -> endings.endAllOf(transaction, id, ownership.endingByDeletion()))
                .chain(() -> outbox.append(transaction, deleted)));
    }

    /** For a change to the counts of several. Containers are locked before anything else, and in this order. */
    public static Uni<Void> lockAllOf(SqlConnection transaction, String accountId) {
        return Sql.of(
                        "SELECT 1 FROM container WHERE account_id = ? AND purged_at IS NULL ORDER BY id FOR NO KEY UPDATE",
                        accountId)
                .run(transaction);
    }

    private Uni<Container> rename(Caller caller, String id, String name) {
        return outbox.entityTransaction(() -> find(caller, id, LockModeType.PESSIMISTIC_WRITE)
                .invoke(container -> container.rename(name, clock.instant()))
                .call(container -> announce(container, Change.RENAMED)));
    }

    private Uni<Integer> markDeleted(SqlConnection transaction, ContainerChanged deletion) {
        return Sql.of(
                        "UPDATE container SET deleted_at = ? WHERE id = ? AND account_id = ? AND deleted_at IS NULL",
                        deletion.changedAt(),
                        deletion.containerId(),
                        deletion.accountId())
                .update(transaction)
                .invoke(changed -> requireFound(changed == 1));
    }

    private Uni<Container> find(Caller caller, String id, LockModeType lock) {
        requireFound(Ids.isWellFormed(id));
        return repository
                .live(caller.accountId(), id)
                .withLock(lock)
                .firstResult()
                .onItem()
                .ifNull()
                .failWith(ownership::containerNotFound);
    }

    private Uni<Void> announce(Container container, Change change) {
        var event = new ContainerChanged(
                ownership.owner(),
                container.accountId(),
                container.id(),
                change,
                container.name(),
                container.updatedAt());
        return outbox.appendWithEntities(event);
    }

    private void requireFound(boolean found) {
        if (!found) {
            throw ownership.containerNotFound();
        }
    }
}
