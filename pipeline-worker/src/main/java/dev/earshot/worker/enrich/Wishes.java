package dev.earshot.worker.enrich;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.SearchPlan;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * What a run wants done with its posts.
 *
 * @param llmPosts how many of them the LLM may analyse, if there is one
 */
public record Wishes(List<AnalysisAction> actions, boolean embed, long llmPosts, boolean look, boolean listen) {

    /** A search's price includes the LLM. */
    public static Wishes of(SearchPlan plan) {
        return new Wishes(
                plan.contentAnalysisActions(),
                true,
                Long.MAX_VALUE,
                plan.enableVisualRecognition(),
                plan.enableTranscribing());
    }

    public static Wishes of(ImportPlan plan) {
        return new Wishes(
                plan.contentAnalysisActions(), !Boolean.FALSE.equals(plan.embed()), plan.maxLlmPosts(), false, false);
    }

    public static Wishes of(BackfillPlan plan) {
        return new Wishes(plan.contentAnalysisActions(), true, plan.maxLlmPosts(), false, false);
    }

    /** Whether any of the actions weighs a post against its dataset. */
    boolean needsDataset() {
        return !Collections.disjoint(
                actions,
                Set.of(
                        AnalysisAction.CONTENT_TOPICS,
                        AnalysisAction.CONTENT_CATEGORY,
                        AnalysisAction.ENTITIES,
                        AnalysisAction.MENTIONED_BRANDS));
    }
}
