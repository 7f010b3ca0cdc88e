package dev.earshot.datasets.upload;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.datasets.PostFields;
import dev.earshot.kit.api.Input;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The query parameters of an import. */
record ImportOptions(List<AnalysisAction> actions, @Nullable Boolean embed, ImportPlan.@Nullable Format format) {
    private static final List<String> FOR_TABLES = List.of("source", "columns", "time_zone", "date_order");

    static ImportOptions read(Input query) {
        for (String name : FOR_TABLES) {
            if (query.get(name).isPresent()) {
                throw query.get(name)
                        .invalid("applies to tables, and this version imports only Pushshift and Arctic Shift files");
            }
        }
        Input engine = query.get("engine");
        if (engine.optional(name -> name.oneOf(List.of("local", "llm")))
                .filter("llm"::equals)
                .isPresent()) {
            throw engine.invalid("must be local: this version has no LLM engine");
        }
        return new ImportOptions(
                PostFields.actions(query.get("content_analysis_actions").commaSeparated()),
                query.get("embed").optional(Input::bool).orElse(null),
                query.get("format")
                        .optional(format -> format.choice(ImportPlan.Format.class))
                        .orElse(null));
    }

    ImportPlan planFor(List<ImportPlan.File> files, Instant now) {
        return new ImportPlan(files, actions, embed, format, now);
    }
}
