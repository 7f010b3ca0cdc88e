package dev.earshot.datasets.pattern;

import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.run.RunIntake;
import dev.earshot.kit.run.Runs;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pattern is the themes that one detection found in a dataset. It lasts as long as the dataset does. */
@Singleton
public class Patterns {

    private static final int MAX_NAME = 255;
    private static final int MAX_QUESTION = 2000;

    private final Containers datasets;
    private final RunIntake intake;
    private final Runs runs;
    private final Pool pool;

    Patterns(Containers datasets, RunIntake intake, Runs runs, Pool pool) {
        this.datasets = datasets;
        this.intake = intake;
        this.runs = runs;
        this.pool = pool;
    }

    Uni<Run> detect(Caller caller, Input body, Receipt<Run> receipt) {
        String datasetId = body.get("dataset_id").text();
        String name = textOrNull(body.get("name"), MAX_NAME);
        String question = textOrNull(body.get("research_question"), MAX_QUESTION);
        return datasets.owned(caller, datasetId)
                .invoke(Patterns::requireEnoughPosts)
                .map(dataset -> new PatternPlan(Ids.next("pat"), name, question, dataset.itemCount()))
                .chain(plan -> intake.start(caller, datasetId, plan, receipt));
    }

    Uni<Run> cancel(Caller caller, String runId) {
        return detection(caller, runId, Input.query(Map.of())).chain(runs::cancel);
    }

    Uni<Run> detection(Caller caller, String runId, Input query) {
        return runs.get(caller.accountId(), runId, query, run -> run.plan() instanceof PatternPlan)
                .call(run -> datasets.owned(caller, run.ref().containerId()))
                .onFailure(ApiException::isNotFound)
                .transform(
                        unknown -> ApiException.notFound("pattern_detection_not_found", "Pattern detection not found"));
    }

    Uni<PatternView> pattern(Caller caller, String id) {
        return Sql.of("""
                SELECT p.container_id, run.plan::text, p.themes::text, p.created_at
                FROM pattern p JOIN run ON run.id = p.run_id JOIN container c ON c.id = p.container_id
                WHERE p.id = ? AND c.account_id = ? AND c.deleted_at IS NULL""", Ids.isWellFormed(id) ? id : "", caller.accountId())
                .first(pool, Patterns::view)
                .map(found -> found.orElseThrow(() -> ApiException.notFound("pattern_not_found", "Pattern not found")));
    }

    Uni<Page<PatternView>> page(Caller caller, String datasetId, Input query) {
        CreationOrder order = CreationOrder.read(query, "pattern");
        Sql patterns = Sql.of("""
            SELECT container_id, (SELECT plan::text FROM run WHERE run.id = run_id) AS plan, themes::text, created_at
            FROM pattern
            WHERE container_id = ? AND ?""", datasetId, order.tail());
        return datasets.owned(caller, datasetId)
                .chain(() -> patterns.list(pool, Patterns::view))
                .map(fetched -> order.pageOf(fetched, PatternView::createdAt, PatternView::id));
    }

    private static PatternView view(Row row) {
        return PatternView.of(
                row.getString("container_id"),
                Columns.json(row, "plan", PatternPlan.class),
                Columns.json(row, "themes", Themes.class),
                Columns.time(row, "created_at"));
    }

    private static @Nullable String textOrNull(Input field, int maxLength) {
        return field.optional(given -> given.text(0, maxLength).strip())
                .filter(text -> !text.isEmpty())
                .orElse(null);
    }

    private static void requireEnoughPosts(Container dataset) {
        if (dataset.itemCount() < PatternPlan.MIN_POSTS) {
            throw ApiException.unprocessable(
                    "too_few_mentions",
                    "Themes need at least %d mentions, and this dataset has %d."
                            .formatted(PatternPlan.MIN_POSTS, dataset.itemCount()));
        }
    }
}
