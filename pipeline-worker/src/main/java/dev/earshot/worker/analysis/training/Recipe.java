package dev.earshot.worker.analysis.training;

import dev.earshot.contracts.post.AnalysisAction;
import java.util.List;

/**
 * What one classifier is made from.
 *
 * @param penalty the strength of the L2 penalty, against the loss summed over all examples
 * @param embeddingScale stretches the embedding, which lightens the penalty on its weights against the n-grams'
 */
record Recipe(
        AnalysisAction action,
        List<String> classes,
        List<Ingredient> ingredients,
        double penalty,
        float embeddingScale) {

    /**
     * A data set, and how far its rare classes are favoured. That raises their recall but overstates their share.
     *
     * @param balance from 0, where classes count as often as they occur, to 1, where they all count the same
     */
    record Ingredient(LabelledSet set, double balance) {
        double importance(String label, int classCount) {
            double count = set.training().stream()
                    .mapToDouble(example -> example.share(label))
                    .sum();
            return StrictMath.pow(set.training().size() / (classCount * Math.max(1, count)), balance);
        }
    }

    List<LabelledSet> sets() {
        return ingredients.stream().map(Ingredient::set).toList();
    }

    /** For each training example, in the order of the sets, how much it counts towards each class. */
    List<double[]> targets() {
        return ingredients.stream()
                .flatMap(ingredient -> targets(ingredient).stream())
                .toList();
    }

    private List<double[]> targets(Ingredient ingredient) {
        double[] importance = classes.stream()
                .mapToDouble(label -> ingredient.importance(label, classes.size()))
                .toArray();
        return ingredient.set().training().stream()
                .map(example -> weighted(example, importance))
                .toList();
    }

    private double[] weighted(Example example, double[] importance) {
        double[] targets = new double[importance.length];
        for (int label = 0; label < targets.length; label++) {
            targets[label] = importance[label] * example.share(classes.get(label));
        }
        return targets;
    }
}
