package dev.earshot.datasets.store;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Map;

/** What only the store can tell a user. It waits here until the run ends, as each update replaces the run's report. */
final class StoreWarnings {
    enum Kind implements WireEnum {
        ID_TAKEN("Some rows have the id of a different text in another dataset, so they are stored as DATASET_ID:id."
                + " The first is %s."),
        TEXT_CHANGED("Some rows have the id of a different text in this dataset, and one text is kept for each id."
                + " The first is %s. Unrelated tables that use the same ids need a dataset each."),
        ERASED("Some posts or comments were left out, because their authors are erased from this account.");

        private final String template;

        Kind(String template) {
            this.template = template;
        }
    }

    private StoreWarnings() {}

    /** Of each kind, a run keeps its first example. */
    static Uni<Void> note(SqlConnection transaction, Run run, Map<Kind, String> examples) {
        if (examples.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of("""
                INSERT INTO store_warning (run_key, kind, example)
                SELECT ?, key, value FROM jsonb_each_text(?)
                ON CONFLICT DO NOTHING""", run.key(), Sql.json(examples)).run(transaction);
    }

    static Uni<List<String>> take(SqlConnection transaction, Run run) {
        return Sql.of("DELETE FROM store_warning WHERE run_key = ? RETURNING kind, example", run.key())
                .list(
                        transaction,
                        row -> Columns.choice(row, "kind", Kind.class).template.formatted(row.getString("example")));
    }
}
