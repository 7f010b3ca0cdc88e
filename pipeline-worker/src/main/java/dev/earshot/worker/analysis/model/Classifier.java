package dev.earshot.worker.analysis.model;

import dev.earshot.embedding.Bundled;
import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.ModelUnavailableException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Multinomial logistic regression over a passage's embedding and n-grams. */
public final class Classifier {
    private final Rarity rarity;
    private final List<ClassWeights> classes;
    private final String version;

    public Classifier(Rarity rarity, List<ClassWeights> classes) {
        this.rarity = rarity;
        this.classes = List.copyOf(classes);
        CRC32 checksum = new CRC32();
        checksum.update(toBytes());
        this.version = "%s-%08x".formatted(Embedder.NAME, checksum.getValue());
    }

    /** Reads {@code models/<name>.bin} from the class path. */
    public static Classifier load(String name) {
        try (DataInputStream in = new DataInputStream(Bundled.open("models/" + name + ".bin"))) {
            Rarity rarity = Rarity.read(in);
            List<ClassWeights> classes = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                classes.add(ClassWeights.read(in));
            }
            return new Classifier(rarity, classes);
        } catch (IOException e) {
            throw new ModelUnavailableException("The " + name + " model cannot be read: " + e, e);
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            rarity.write(out);
            out.writeInt(classes.size());
            for (ClassWeights weights : classes) {
                weights.write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Changes with the weights. */
    public String version() {
        return version;
    }

    public Prediction predict(float[] embedding, Ngrams ngrams) {
        float[] values = ngrams.weigh(rarity);
        double[] logits = classes.stream()
                .mapToDouble(weights -> weights.logit(embedding, ngrams, values))
                .toArray();
        return Prediction.of(classes.stream().map(ClassWeights::label).toList(), softmax(logits));
    }

    public static double[] softmax(double[] logits) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double logit : logits) {
            highest = Math.max(highest, logit);
        }
        double[] probabilities = new double[logits.length];
        double total = 0;
        for (int i = 0; i < logits.length; i++) {
            probabilities[i] = StrictMath.exp(logits[i] - highest);
            total += probabilities[i];
        }
        for (int i = 0; i < logits.length; i++) {
            probabilities[i] /= total;
        }
        return probabilities;
    }
}
