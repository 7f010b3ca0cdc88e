package dev.earshot.datasets.audience;

import dev.earshot.contracts.internal.AudienceSource;
import dev.earshot.contracts.internal.ThreadQuery;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.datasets.mention.Mentions;
import dev.earshot.datasets.mention.Selection;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Set;

/** The posts of a dataset's completed runs, as they stood when an audience run began. */
@Singleton
class AudienceInput {
    /** A backfill or a pattern detection collects nothing, so its completion vouches for no post. */
    private static final Sql HAS_COLLECTED =
            Sql.of("status = 'completed' AND plan ->> 'kind' IN (?, ?)", RunKind.SEARCH, RunKind.IMPORT);

    private final Mentions mentions;
    private final Pool pool;

    AudienceInput(Mentions mentions, Pool pool) {
        this.mentions = mentions;
        this.pool = pool;
    }

    /** The moment is the end of the latest completed run, so no two clocks are compared. */
    Uni<AudienceSource> source(Container dataset) {
        return Sql.of(
                        "SELECT max(ended_at) AS latest FROM run WHERE container_id = ? AND ?",
                        dataset.id(),
                        HAS_COLLECTED)
                .one(pool, row -> new AudienceSource(Columns.timeOrNull(row, "latest")));
    }

    Uni<ThreadQuery.Page> threads(Container dataset, ThreadQuery query) {
        // OFFSET 0 keeps PostgreSQL from turning the test into a join, which could give up the index's order.
        Sql fromACompletedRun = Sql.of("""
                EXISTS (SELECT FROM run_mention JOIN run ON run.key = run_key
                        WHERE mention_key = l.mention_key AND container_id = ? AND ? AND ended_at <= ?
                        OFFSET 0)""", dataset.id(), HAS_COLLECTED, query.asOf());
        Selection selection = Selection.newest(
                dataset.accountId(), Set.of(dataset.id()), fromACompletedRun, query.cursor(), query.limit());
        return mentions.page(selection, ThreadQuery.MAX_COMMENTS)
                .map(page -> page.map(mention -> new ThreadQuery.Discussion(mention.post(), mention.comments())))
                .map(page -> new ThreadQuery.Page(page.items(), page.encodedNext()));
    }
}
