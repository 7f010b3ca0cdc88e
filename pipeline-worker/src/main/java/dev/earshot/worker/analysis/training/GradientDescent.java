package dev.earshot.worker.analysis.training;

import dev.earshot.embedding.Embedder;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Ngrams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Fits multinomial logistic regression by stochastic gradient descent, on one thread and in a seeded order. */
final class GradientDescent {
    private static final long SEED = 1;
    private static final int EPOCHS = 15;
    private static final double FIRST_RATE = 0.1;
    /** Every example moves the biases, so at the full rate they would only follow the last few. */
    private static final double BIAS_RATE = 0.05;

    private final double[] biases;
    private final float[][] embeddingWeights;
    private final float[][] ngramWeights;
    /** The penalty shrinks every weight at every step. Keeping that as one factor leaves the steps sparse. */
    private double shrinkage = 1;

    private GradientDescent(int classes) {
        biases = new double[classes];
        embeddingWeights = new float[classes][Embedder.DIMENSIONS];
        ngramWeights = new float[classes][Ngrams.BUCKETS];
    }

    static GradientDescent fit(List<Row> rows, Recipe recipe) {
        GradientDescent descent = new GradientDescent(recipe.classes().size());
        List<Row> order = new ArrayList<>(rows);
        Random random = new Random(SEED);
        double steps = (double) EPOCHS * rows.size();
        long taken = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (Row row : order) {
                double rate = FIRST_RATE * (1 - taken++ / steps);
                descent.shrinkage *= 1 - rate * recipe.penalty() / rows.size();
                descent.step(row, rate);
            }
        }
        return descent;
    }

    double bias(int label) {
        return biases[label];
    }

    float[] embeddingWeights(int label) {
        return shrunk(embeddingWeights[label]);
    }

    float[] ngramWeights(int label) {
        return shrunk(ngramWeights[label]);
    }

    private void step(Row row, double rate) {
        double[] logits = new double[biases.length];
        Arrays.setAll(logits, label -> biases[label] + shrinkage * dot(label, row));
        double[] probabilities = Classifier.softmax(logits);
        double weight = Arrays.stream(row.targets).sum();
        for (int label = 0; label < biases.length; label++) {
            double change = rate * (row.targets[label] - weight * probabilities[label]);
            biases[label] += BIAS_RATE * change;
            add(label, row, (float) (change / shrinkage));
        }
    }

    private float dot(int label, Row row) {
        float sum = 0;
        for (int i = 0; i < row.embedding.length; i++) {
            sum += embeddingWeights[label][i] * row.embedding[i];
        }
        for (int i = 0; i < row.ngramValues.length; i++) {
            sum += ngramWeights[label][row.ngrams.bucket(i)] * row.ngramValues[i];
        }
        return sum;
    }

    private void add(int label, Row row, float times) {
        for (int i = 0; i < row.embedding.length; i++) {
            embeddingWeights[label][i] += times * row.embedding[i];
        }
        for (int i = 0; i < row.ngramValues.length; i++) {
            ngramWeights[label][row.ngrams.bucket(i)] += times * row.ngramValues[i];
        }
    }

    private float[] shrunk(float[] weights) {
        float[] result = new float[weights.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) (weights[i] * shrinkage);
        }
        return result;
    }
}
