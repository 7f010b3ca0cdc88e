package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Carries out one action with no outside service. Many threads share an instance, and making one loads no model. */
interface LocalAnalysis {

    String ENGINE = "local";

    /** To be raised with any change to a rule, a word list, or the models of names and categories. */
    String RULES = "rules-1";

    AnalysisAction action();

    Analysis analyze(Reading reading);

    /** An analysis by rules, which gives labels or quotes and no scores. */
    static LocalAnalysis of(AnalysisAction action, Function<Reading, List<String>> rule) {
        return new LocalAnalysis() {
            @Override
            public AnalysisAction action() {
                return action;
            }

            @Override
            public Analysis analyze(Reading reading) {
                return new Analysis(
                        action,
                        rule.apply(reading),
                        Map.of(),
                        ENGINE,
                        RULES + "-" + reading.models().gazetteer().version());
            }
        };
    }
}
