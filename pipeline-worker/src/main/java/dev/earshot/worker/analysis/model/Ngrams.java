package dev.earshot.worker.analysis.model;

import dev.earshot.embedding.Passage;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A passage's word 1–2-grams and the character 2–5-grams within its words, hashed into buckets so that a model holds
 * no vocabulary. Words take the lower half of the buckets and characters the upper half.
 */
public final class Ngrams {
    private static final int HALF_BITS = 17;
    private static final int HALF = 1 << HALF_BITS;
    public static final int BUCKETS = 2 * HALF;

    private static final int LONGEST_CHARACTER_GRAM = 5;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final Pattern WORD_OR_SYMBOL = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}']*|[!?\\p{So}]");
    private static final Pattern UNBROKEN_RUN = Pattern.compile("\\S+");

    private final int[] buckets;
    private final int[] counts;

    private Ngrams(int[] sortedOccurrences) {
        int[] distinct = new int[sortedOccurrences.length];
        int[] tally = new int[sortedOccurrences.length];
        int size = 0;
        for (int bucket : sortedOccurrences) {
            if (size == 0 || distinct[size - 1] != bucket) {
                distinct[size++] = bucket;
            }
            tally[size - 1]++;
        }
        buckets = Arrays.copyOf(distinct, size);
        counts = Arrays.copyOf(tally, size);
    }

    public static Ngrams of(Passage passage) {
        String text = passage.spelledOut().toLowerCase(Locale.ROOT);
        IntStream.Builder occurrences = IntStream.builder();
        wordGrams(text, occurrences);
        for (Matcher runs = UNBROKEN_RUN.matcher(text); runs.find(); ) {
            characterGrams(" " + runs.group() + " ", occurrences);
        }
        return new Ngrams(occurrences.build().sorted().toArray());
    }

    public int size() {
        return buckets.length;
    }

    public int bucket(int index) {
        return buckets[index];
    }

    /** A value for each index: sublinear TF-IDF, with the words and the characters each scaled to length 1. */
    public float[] weigh(Rarity rarity) {
        float[] values = new float[buckets.length];
        double[] squares = new double[2];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (1 + StrictMath.log(counts[i])) * rarity.of(buckets[i]);
            squares[buckets[i] / HALF] += values[i] * values[i];
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= (float) Math.sqrt(squares[buckets[i] / HALF]);
        }
        return values;
    }

    private static void wordGrams(String text, IntConsumer occurrences) {
        long previous = 1;
        for (Matcher words = WORD_OR_SYMBOL.matcher(text); words.find(); ) {
            long word = 0;
            for (int i = words.start(); i < words.end(); i++) {
                word = extend(word, text.charAt(i));
            }
            occurrences.accept(topBits(word));
            occurrences.accept(topBits(extend(previous, word)));
            previous = word;
        }
    }

    private static void characterGrams(String text, IntConsumer occurrences) {
        int[] characters = text.codePoints().toArray();
        for (int start = 0; start < characters.length; start++) {
            long hash = extend(0, characters[start]);
            int end = Math.min(characters.length, start + LONGEST_CHARACTER_GRAM);
            for (int i = start + 1; i < end; i++) {
                hash = extend(hash, characters[i]);
                occurrences.accept(HALF + topBits(hash));
            }
        }
    }

    private static long extend(long hash, long next) {
        return (Long.rotateLeft(hash, 29) ^ next) * HASH_MULTIPLIER;
    }

    private static int topBits(long hash) {
        return (int) (hash >>> (Long.SIZE - HALF_BITS));
    }
}
