package dev.earshot.worker.analysis.training;

import dev.earshot.worker.analysis.model.Ngrams;

/** An example in numbers. */
final class Row {
    final float[] embedding;
    final Ngrams ngrams;
    final float[] ngramValues;
    /** How much the example counts towards each class. */
    final double[] targets;

    Row(float[] embedding, Ngrams ngrams, float[] ngramValues, double[] targets) {
        this.embedding = embedding;
        this.ngrams = ngrams;
        this.ngramValues = ngramValues;
        this.targets = targets;
    }
}
