package dev.earshot.kit.container;

import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.run.CatchingUp;
import dev.earshot.kit.run.ResultStore;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Takes the name and the runs of a container some time after it was deleted. Until then the ledger can still ask how
 * those runs ended. Its results went first, and its row stays for good, so that no replay revives it.
 */
@Singleton
class Tombstones {
    private final Pool pool;
    private final ResultStore results;
    private final Duration keptFor;

    Tombstones(Pool pool, ResultStore results, @ConfigProperty(name = "earshot.deleted-retention") Duration keptFor) {
        this.pool = pool;
        this.results = results;
        this.keptFor = keptFor;
    }

    @Scheduled(
            every = Chores.PURGE_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = CatchingUp.class)
    Uni<Void> purge() {
        Sql step = Sql.of("""
                WITH due AS (
                         SELECT id FROM container c
                         WHERE deleted_at < now() - ?::bigint * interval '1 second' AND purged_at IS NULL AND NOT ?
                         LIMIT 100
                         FOR NO KEY UPDATE SKIP LOCKED),
                     runs AS (DELETE FROM run USING due WHERE container_id = due.id)
                UPDATE container SET name = NULL, item_count = 0, purged_at = now() FROM due WHERE container.id = due.id""", keptFor.toSeconds(), results.holdsResults());
        return Chores.run("Purging deleted runs", Steps.untilNone(() -> step.update(pool)));
    }
}
