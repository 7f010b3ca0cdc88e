package dev.earshot.embedding;

import dev.earshot.contracts.post.Embedding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a text is about, as a direction: its embedding, less what all texts have in common, in a byte for each dimension.
 * Unrelated texts have a similarity near 0.
 */
public final class Meaning {

    public static final String CENTRE_FILE = "centre.bin";

    /** Names everything that decides a vector. Vectors of different versions cannot be compared. */
    public static final String VERSION = Embedder.NAME + "-centred-1";

    /** A component of a unit vector in so many dimensions is hardly ever above 0.25. */
    private static final float STEPS_PER_UNIT = 500;

    private static final double CHARACTERS_OF_HALF_WEIGHT = 50;
    private static final Lazy<float[]> CENTRE = new Lazy<>(Meaning::readCentre);

    private final byte[] steps;

    private Meaning(byte[] steps) {
        this.steps = steps;
    }

    /**
     * A post's vector is shorter the shorter its passage is. Queries are short, and would otherwise find short posts on
     * any subject before longer ones on theirs.
     */
    public static Meaning ofPost(float[] embedding, Passage passage) {
        return of(embedding, passage.text().length() / (passage.text().length() + CHARACTERS_OF_HALF_WEIGHT));
    }

    public static Meaning ofQuery(float[] embedding) {
        return of(embedding, 1);
    }

    private static Meaning of(float[] embedding, double weight) {
        float[] centre = CENTRE.get();
        double squares = 0;
        for (int i = 0; i < centre.length; i++) {
            squares += (embedding[i] - centre[i]) * (embedding[i] - centre[i]);
        }
        double scale = weight * STEPS_PER_UNIT / Math.sqrt(squares);
        byte[] steps = new byte[Embedder.DIMENSIONS];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (byte) Math.max(
                    -Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round((embedding[i] - centre[i]) * scale)));
        }
        return new Meaning(steps);
    }

    public static Meaning fromBytes(byte[] bytes) {
        if (bytes.length != Embedder.DIMENSIONS) {
            throw new IllegalArgumentException("A vector has " + Embedder.DIMENSIONS + " bytes, not " + bytes.length);
        }
        return new Meaning(bytes.clone());
    }

    /** Empty for a vector of another version. */
    public static Optional<Meaning> from(@Nullable Embedding embedding) {
        return Optional.ofNullable(embedding)
                .filter(stored -> stored.version().equals(VERSION))
                .map(stored -> fromBytes(Base64.getDecoder().decode(stored.vector())));
    }

    public Embedding toEmbedding() {
        return new Embedding(VERSION, Base64.getEncoder().encodeToString(steps));
    }

    /** The vector's length, from 0 to 1. */
    public double weight() {
        return Math.sqrt(similarity(this));
    }

    /** The cosine times both weights. */
    public double similarity(Meaning other) {
        int sum = 0;
        for (int i = 0; i < steps.length; i++) {
            sum += steps[i] * other.steps[i];
        }
        return sum / (double) (STEPS_PER_UNIT * STEPS_PER_UNIT);
    }

    public float component(int dimension) {
        return steps[dimension] / STEPS_PER_UNIT;
    }

    /** A 1 for each dimension that is positive. Near texts agree in most. */
    public String signs() {
        return bits(dimension -> steps[dimension] > 0);
    }

    /** A 1 for each dimension that is at least this large, in either direction. */
    public String atLeast(double size) {
        return bits(dimension -> Math.abs(component(dimension)) >= size);
    }

    private String bits(IntPredicate isSet) {
        char[] bits = new char[steps.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = isSet.test(i) ? '1' : '0';
        }
        return new String(bits);
    }

    /** The mean embedding of public texts. Stored vectors depend on it, so another needs another {@link #VERSION}. */
    private static float[] readCentre() {
        try {
            float[] centre = new float[Embedder.DIMENSIONS];
            ByteBuffer.wrap(Bundled.read("models/" + CENTRE_FILE))
                    .asFloatBuffer()
                    .get(centre);
            return centre;
        } catch (IOException e) {
            throw new ModelUnavailableException("The centre of the embeddings cannot be read: " + e, e);
        }
    }
}
