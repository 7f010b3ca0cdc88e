package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.worker.analysis.model.Prediction;
import java.util.List;

/** Labels a post with the trained classifier that is named after the action. */
record Classification(AnalysisAction action) implements LocalAnalysis {

    @Override
    public Analysis analyze(Reading reading) {
        Prediction prediction = reading.predicted(action);
        return new Analysis(
                action,
                List.of(prediction.likeliest()),
                prediction.scores(),
                ENGINE,
                reading.models().classifier(action).version());
    }
}
