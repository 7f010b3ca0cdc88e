package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Prediction;
import java.util.List;

/** Scores a post with the trained classifier that is named after the action. */
final class Classification implements LocalAnalysis {
    private final AnalysisAction action;
    private final Lazy<Classifier> classifier;

    Classification(AnalysisAction action) {
        this.action = action;
        this.classifier = new Lazy<>(() -> Classifier.load(action.wireName()));
    }

    @Override
    public AnalysisAction action() {
        return action;
    }

    @Override
    public Analysis analyze(Reading reading) {
        Classifier model = classifier.get();
        Prediction prediction = model.predict(reading.embedding(), reading.ngrams());
        return new Analysis(action, List.of(prediction.likeliest()), prediction.scores(), ENGINE, model.version());
    }
}
