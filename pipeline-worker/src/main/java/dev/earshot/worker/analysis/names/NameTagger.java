package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.Sentence;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A linear model of tag sequences, decoded by Viterbi's algorithm. It marks people, places and organisations. */
public final class NameTagger {

    /** Tag 0 is outside any name. Then each of these has two: where a name begins, and where it goes on. */
    public static final List<Name.Kind> KINDS = List.of(Name.Kind.PERSON, Name.Kind.PLACE, Name.Kind.ORGANISATION);

    public static final int TAGS = 1 + 2 * KINDS.size();

    /** A row of {@link #TAGS} weights for each bucket, then one for each tag that may come before. */
    public static final int WEIGHTS = ((1 << NameFeatures.BITS) + TAGS) * TAGS;

    private final float[] weights;

    /** The weights are not copied, so that training can go on changing them. */
    public NameTagger(float[] weights) {
        this.weights = weights;
    }

    public static NameTagger read(DataInput in) throws IOException {
        float step = in.readFloat();
        byte[] steps = new byte[WEIGHTS];
        in.readFully(steps);
        float[] weights = new float[WEIGHTS];
        for (int i = 0; i < WEIGHTS; i++) {
            weights[i] = steps[i] * step;
        }
        return new NameTagger(weights);
    }

    /** A weight takes one byte. */
    public void write(DataOutput out) throws IOException {
        float step = Float.MIN_NORMAL;
        for (float weight : weights) {
            step = Math.max(step, Math.abs(weight) / Byte.MAX_VALUE);
        }
        out.writeFloat(step);
        for (float weight : weights) {
            out.writeByte(Math.round(weight / step));
        }
    }

    public static int beginning(Name.Kind kind) {
        return 1 + 2 * KINDS.indexOf(kind);
    }

    public static int weightOf(int bucket, int tag) {
        return bucket * TAGS + tag;
    }

    /** The bucket that stands for the tag before a token. */
    public static int after(int tag) {
        return (1 << NameFeatures.BITS) + tag;
    }

    /** The best tags for tokens with these features. */
    public int[] tag(int[][] features) {
        int[][] cameFrom = new int[features.length][TAGS];
        float[] best = new float[TAGS];
        Arrays.fill(best, 1, TAGS, Float.NEGATIVE_INFINITY);
        for (int at = 0; at < features.length; at++) {
            best = step(best, features[at], cameFrom[at]);
        }
        int tag = 0;
        for (int other = 1; other < TAGS; other++) {
            tag = best[other] > best[tag] ? other : tag;
        }
        int[] tags = new int[features.length];
        for (int at = features.length - 1; at >= 0; at--) {
            tags[at] = tag;
            tag = cameFrom[at][tag];
        }
        return tags;
    }

    List<Name> namesIn(Sentence sentence, int[][] features) {
        int[] tags = tag(features);
        List<Name> names = new ArrayList<>();
        for (int from = 0; from < tags.length; from++) {
            if (tags[from] % 2 == 1) {
                int to = from + 1;
                while (to < tags.length && tags[to] == tags[from] + 1) {
                    to++;
                }
                names.add(new Name(sentence, from, to, KINDS.get(tags[from] / 2)));
            }
        }
        return names;
    }

    private float[] step(float[] before, int[] buckets, int[] cameFrom) {
        float[] scores = new float[TAGS];
        Arrays.fill(scores, Float.NEGATIVE_INFINITY);
        for (int tag = 0; tag < TAGS; tag++) {
            for (int previous = 0; previous < TAGS; previous++) {
                float score = before[previous] + weights[weightOf(after(previous), tag)];
                if (mayFollow(previous, tag) && score > scores[tag]) {
                    scores[tag] = score;
                    cameFrom[tag] = previous;
                }
            }
            for (int bucket : buckets) {
                scores[tag] += weights[weightOf(bucket, tag)];
            }
        }
        return scores;
    }

    private static boolean mayFollow(int previous, int tag) {
        return tag == 0 || tag % 2 == 1 || previous == tag || previous == tag - 1;
    }
}
