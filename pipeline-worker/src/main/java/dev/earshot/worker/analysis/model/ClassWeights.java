package dev.earshot.worker.analysis.model;

import dev.earshot.embedding.Embedder;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One class's row of a logistic regression. The many n-gram weights take a byte each. */
public final class ClassWeights {
    private final String label;
    private final float bias;
    private final float[] embeddingWeights;
    private final float ngramStep;
    private final byte[] ngramSteps;

    private ClassWeights(String label, float bias, float[] embeddingWeights, float ngramStep, byte[] ngramSteps) {
        this.label = label;
        this.bias = bias;
        this.embeddingWeights = embeddingWeights;
        this.ngramStep = ngramStep;
        this.ngramSteps = ngramSteps;
    }

    public static ClassWeights quantised(String label, float bias, float[] embeddingWeights, float[] ngramWeights) {
        float largest = Float.MIN_NORMAL;
        for (float weight : ngramWeights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        float step = largest / Byte.MAX_VALUE;
        byte[] steps = new byte[ngramWeights.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (byte) Math.round(ngramWeights[i] / step);
        }
        return new ClassWeights(label, bias, embeddingWeights.clone(), step, steps);
    }

    static ClassWeights read(DataInput in) throws IOException {
        String label = in.readUTF();
        float bias = in.readFloat();
        float[] embeddingWeights = new float[Embedder.DIMENSIONS];
        for (int i = 0; i < embeddingWeights.length; i++) {
            embeddingWeights[i] = in.readFloat();
        }
        float step = in.readFloat();
        byte[] steps = new byte[Ngrams.BUCKETS];
        in.readFully(steps);
        return new ClassWeights(label, bias, embeddingWeights, step, steps);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(label);
        out.writeFloat(bias);
        for (float weight : embeddingWeights) {
            out.writeFloat(weight);
        }
        out.writeFloat(ngramStep);
        out.write(ngramSteps);
    }

    String label() {
        return label;
    }

    double logit(float[] embedding, Ngrams ngrams, float[] ngramValues) {
        double steps = 0;
        for (int i = 0; i < ngramValues.length; i++) {
            steps += ngramValues[i] * ngramSteps[ngrams.bucket(i)];
        }
        double sum = bias + steps * ngramStep;
        for (int i = 0; i < embedding.length; i++) {
            sum += embedding[i] * embeddingWeights[i];
        }
        return sum;
    }
}
