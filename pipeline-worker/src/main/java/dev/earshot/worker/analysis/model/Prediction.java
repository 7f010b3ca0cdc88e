package dev.earshot.worker.analysis.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A classifier's answer. The scores have four decimals and sum to 1, and none is above the likeliest class's. */
public record Prediction(String likeliest, Map<String, Double> scores) {
    private static final int WHOLE = 10_000;

    /** Rounds the other classes down and gives the rest to the likeliest, so that rounding cannot unseat it. */
    public static Prediction of(List<String> labels, double[] probabilities) {
        int likeliest = 0;
        int unassigned = WHOLE;
        int[] parts = new int[probabilities.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = (int) (probabilities[i] * WHOLE);
            unassigned -= parts[i];
            if (probabilities[i] > probabilities[likeliest]) {
                likeliest = i;
            }
        }
        parts[likeliest] += unassigned;
        Map<String, Double> scores = new LinkedHashMap<>();
        for (int i = 0; i < parts.length; i++) {
            scores.put(labels.get(i), parts[i] / (double) WHOLE);
        }
        return new Prediction(labels.get(likeliest), Collections.unmodifiableMap(scores));
    }
}
