package dev.earshot.worker.analysis.training;

import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Passage;
import dev.earshot.worker.analysis.model.ClassWeights;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Ngrams;
import dev.earshot.worker.analysis.model.Rarity;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the training splits of a recipe into a classifier. */
final class Training {
    private final Recipe recipe;
    private final List<float[]> embeddings;
    private final List<Ngrams> ngrams;
    private final Rarity rarity;
    /** All e5 vectors point much the same way. Descent is far quicker on what is left when that is taken out. */
    private final float[] centre = new float[Embedder.DIMENSIONS];

    Training(Recipe recipe, EmbeddingCache cache) {
        List<Passage> passages = recipe.sets().stream()
                .flatMap(set -> set.training().stream())
                .map(Example::passage)
                .toList();
        this.recipe = recipe;
        this.embeddings = passages.stream().map(cache::get).toList();
        this.ngrams = passages.stream().map(Ngrams::of).toList();
        this.rarity = Rarity.among(ngrams);
        for (float[] embedding : embeddings) {
            for (int i = 0; i < centre.length; i++) {
                centre[i] += embedding[i] / embeddings.size();
            }
        }
    }

    Classifier fit() {
        List<double[]> targets = recipe.targets();
        List<Row> rows = IntStream.range(0, targets.size())
                .mapToObj(index -> row(index, targets.get(index)))
                .toList();
        GradientDescent fitted = GradientDescent.fit(rows, recipe);
        return new Classifier(
                rarity,
                IntStream.range(0, recipe.classes().size())
                        .mapToObj(label -> forRawEmbeddings(fitted, label))
                        .toList());
    }

    private Row row(int index, double[] targets) {
        float[] embedding = embeddings.get(index).clone();
        for (int i = 0; i < embedding.length; i++) {
            embedding[i] = (embedding[i] - centre[i]) * recipe.embeddingScale();
        }
        return new Row(embedding, ngrams.get(index), ngrams.get(index).weigh(rarity), targets);
    }

    /** Folds the centring and the scale into the weights, so that the classifier needs neither. */
    private ClassWeights forRawEmbeddings(GradientDescent fitted, int label) {
        float[] weights = fitted.embeddingWeights(label);
        double bias = fitted.bias(label);
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= recipe.embeddingScale();
            bias -= weights[i] * centre[i];
        }
        return ClassWeights.quantised(recipe.classes().get(label), (float) bias, weights, fitted.ngramWeights(label));
    }
}
