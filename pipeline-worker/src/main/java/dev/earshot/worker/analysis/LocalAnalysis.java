package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;

/** Carries out one action with no outside service. Many threads share an instance, and making one loads no model. */
interface LocalAnalysis {
    String ENGINE = "local";

    AnalysisAction action();

    Analysis analyze(Reading reading);
}
