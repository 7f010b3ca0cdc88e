package dev.earshot.worker.analysis.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** The inverse document frequency of each n-gram bucket, in one byte. Only the ratios between buckets matter. */
public final class Rarity {
    private static final int STEPS_PER_UNIT = 4;

    private final byte[] steps = new byte[Ngrams.BUCKETS];

    private Rarity() {}

    public static Rarity among(List<Ngrams> documents) {
        int[] holders = new int[Ngrams.BUCKETS];
        for (Ngrams document : documents) {
            for (int i = 0; i < document.size(); i++) {
                holders[document.bucket(i)]++;
            }
        }
        Rarity rarity = new Rarity();
        for (int bucket = 0; bucket < holders.length; bucket++) {
            double idf = 1 + StrictMath.log((1.0 + documents.size()) / (1 + holders[bucket]));
            rarity.steps[bucket] = (byte) Math.round(idf * STEPS_PER_UNIT);
        }
        return rarity;
    }

    static Rarity read(DataInput in) throws IOException {
        Rarity rarity = new Rarity();
        in.readFully(rarity.steps);
        return rarity;
    }

    void write(DataOutput out) throws IOException {
        out.write(steps);
    }

    int of(int bucket) {
        return steps[bucket];
    }
}
