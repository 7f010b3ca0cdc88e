package dev.earshot.worker.analysis.training;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a list of guesses compares with the true labels. Macro figures give each class the same weight. */
record Scorecard(List<String> truth, List<String> guesses) {

    static Scorecard of(List<Example> singlyLabelled, List<String> guesses) {
        return new Scorecard(
                singlyLabelled.stream()
                        .map(example -> example.labels().iterator().next())
                        .toList(),
                guesses);
    }

    double macroRecall() {
        return mean(label -> hits(label) / count(truth, label));
    }

    double macroF1() {
        return mean(this::f1);
    }

    /** The widest gap between a class's share of the guesses and its share of the truth. */
    double shareError() {
        return classes().stream()
                .mapToDouble(label -> Math.abs(count(guesses, label) - count(truth, label)) / truth.size())
                .max()
                .orElseThrow();
    }

    String report() {
        String summary = String.format(
                Locale.ROOT,
                "%d texts, macro recall %.3f, macro F1 %.3f, shares within %.1f points%n",
                truth.size(),
                macroRecall(),
                macroF1(),
                100 * shareError());
        return classes().stream().map(this::line).collect(Collectors.joining("", summary, ""));
    }

    private String line(String label) {
        return String.format(
                Locale.ROOT,
                "  %-9s F1 %.3f, share %4.1f%% against %4.1f%%%n",
                label,
                f1(label),
                100 * count(guesses, label) / truth.size(),
                100 * count(truth, label) / truth.size());
    }

    private double f1(String label) {
        return 2 * hits(label) / (count(truth, label) + count(guesses, label));
    }

    private double hits(String label) {
        return (double) IntStream.range(0, truth.size())
                .filter(row -> truth.get(row).equals(label) && guesses.get(row).equals(label))
                .count();
    }

    private double mean(ToDoubleFunction<String> figure) {
        return classes().stream().mapToDouble(figure).average().orElseThrow();
    }

    private List<String> classes() {
        return truth.stream().distinct().sorted().toList();
    }

    private static double count(List<String> labels, String label) {
        return Collections.frequency(labels, label);
    }
}
