package dev.earshot.audiences.profile;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.erasure.Eraser;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Removes the profiles of erased people, and those of deleted audience datasets. */
@Singleton
class ProfileRemoval implements Eraser {
    private static final int STEP = 5000;

    private final Pool pool;
    private final Erasures erasures;

    ProfileRemoval(Pool pool, Erasures erasures) {
        this.pool = pool;
        this.erasures = erasures;
    }

    @Override
    public Uni<Void> erase(String accountId, Source source) {
        return Steps.throughPages(
                "",
                last -> handlesAfter(accountId, source, last)
                        .call(handles -> eraseAmong(accountId, source, handles))
                        .map(handles -> handles.stream().reduce((first, later) -> later)));
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> purgeDeleted() {
        Sql step = Sql.of("""
                DELETE FROM profile
                WHERE id IN (SELECT profile.id
                             FROM container c JOIN run ON run.container_id = c.id JOIN profile ON run_id = run.id
                             WHERE c.deleted_at IS NOT NULL AND c.purged_at IS NULL
                             LIMIT ?)""", STEP);
        return Chores.run("Purging deleted profiles", Steps.untilNone(() -> step.update(pool)));
    }

    private Uni<List<String>> handlesAfter(String accountId, Source source, String last) {
        return Sql.of("""
                SELECT DISTINCT handle FROM profile
                WHERE account_id = ? AND source = ? AND handle > ?
                ORDER BY handle
                LIMIT ?""", accountId, source, last, STEP).list(pool, row -> row.getString(0));
    }

    private Uni<Void> eraseAmong(String accountId, Source source, List<String> handles) {
        return erasures.among(pool, accountId, handles, handle -> Person.of(source, handle))
                .chain(erased -> erased.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : pool.withTransaction(transaction -> remove(transaction, accountId, source, erased)));
    }

    private static Uni<Void> remove(SqlConnection transaction, String accountId, Source source, Set<String> handles) {
        Sql delete = Sql.of(
                "DELETE FROM profile WHERE account_id = ? AND source = ? AND handle = ANY (?) RETURNING container_id",
                accountId,
                source,
                Sql.texts(handles));
        return Containers.lockAllOf(transaction, accountId)
                .chain(() -> delete.list(transaction, row -> row.getString(0)))
                .chain(audiences -> Steps.each(Set.copyOf(audiences), id -> ProfileStore.recount(transaction, id)));
    }
}
