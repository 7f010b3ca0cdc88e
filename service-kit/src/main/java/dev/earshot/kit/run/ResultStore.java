package dev.earshot.kit.run;

import dev.earshot.contracts.run.Results;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.time.Instant;
import java.util.List;

/** Where an owner keeps what its runs find. Its methods work within the transaction that advances the run. */
public interface ResultStore {
    /**
     * Stores a batch; storing it again changes nothing.
     *
     * @param madeAt when the worker made the batch
     * @return how many of its posts or profiles this run had not stored before
     */
    Uni<Long> store(SqlConnection transaction, Run run, Results results, Instant madeAt);

    /**
     * The part of a repeated batch that the run has not stored. A store needs this if storing the rest again could undo
     * what came later.
     */
    default Uni<Results> missingOf(SqlConnection transaction, Run run, Results results) {
        return Uni.createFrom().item(results);
    }

    /** A condition on the deleted {@code container c}: whether any of its results are still to be purged. */
    Sql holdsResults();

    /** What storing found to warn about, for the report of a run that is ending. */
    default Uni<List<String>> takeWarnings(SqlConnection transaction, Run run) {
        return Uni.createFrom().item(List.of());
    }

    /** Brings the container up to date with a run that has just ended. */
    Uni<Void> runEnded(SqlConnection transaction, Run run);
}
