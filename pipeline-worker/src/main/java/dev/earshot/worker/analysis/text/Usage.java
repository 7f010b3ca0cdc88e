package dev.earshot.worker.analysis.text;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a body of texts uses words and short phrases: in how many texts, and with or without capitals. Counts are kept by
 * hash in a fixed 2 MB, so they hold no text and can be slightly too high. Not safe while it is being added to.
 */
public final class Usage {

    public static final int LONGEST_PHRASE = 3;

    /** Fewer texts than this show little: a phrase that does not recur in them has had no chance to. */
    public static final int TELLING_TEXTS = 30;

    private static final int BITS = 20;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final char[] counts = new char[1 << BITS];
    private int texts;

    private enum Count {
        TEXTS,
        CAPITALISED,
        LOWER_CASE,
        AS_BRAND,
        AS_PLACE_OR_PERSON
    }

    public static Usage read(DataInput in) throws IOException {
        var usage = new Usage();
        usage.texts = in.readInt();
        byte[] bytes = new byte[usage.counts.length * Character.BYTES];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asCharBuffer().get(usage.counts);
        return usage;
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(texts);
        out.writeChars(new String(counts));
    }

    /** Counts a text's phrases of up to this many words. Each counts once for the text, however often it is there. */
    public void add(List<Sentence> text, int longestPhrase) {
        Set<Long> seen = new HashSet<>();
        for (Sentence sentence : text) {
            for (int from = 0; from < sentence.size(); from++) {
                int end = Math.min(sentence.size(), from + longestPhrase);
                for (int to = from + 1; to <= end && English.carriesMeaning(sentence.token(to - 1)); to++) {
                    observe(sentence, from, to, seen);
                }
            }
        }
        seen.forEach(this::increase);
        texts++;
    }

    public int texts() {
        return texts;
    }

    public int textsWith(List<Token> phrase) {
        return get(hash(Count.TEXTS, phrase));
    }

    /** The texts that give it a capital where none was needed. */
    public int capitalised(List<Token> phrase) {
        return get(hash(Count.CAPITALISED, phrase));
    }

    public int lowerCase(List<Token> phrase) {
        return get(hash(Count.LOWER_CASE, phrase));
    }

    /** Whether more texts speak of it as of a product or a business than as of a place or a person. */
    public boolean isMostlyBrand(List<Token> phrase) {
        int asBrand = get(hash(Count.AS_BRAND, phrase));
        return asBrand > get(hash(Count.AS_PLACE_OR_PERSON, phrase)) && 4 * asBrand >= capitalised(phrase);
    }

    /** The inverse document frequency. */
    public double rarity(List<Token> phrase) {
        return Math.log((texts + 1.0) / (Math.min(texts, textsWith(phrase)) + 1.0));
    }

    /** From 0 to 1: the share of the texts with its rarest word that have the whole phrase. Few texts prove less. */
    public double cohesion(List<Token> phrase) {
        int rarest =
                phrase.stream().mapToInt(word -> textsWith(List.of(word))).min().orElseThrow();
        return Math.min(1, (textsWith(phrase) + 1.0) / (rarest + 3.0));
    }

    private static void observe(Sentence sentence, int from, int to, Set<Long> seen) {
        List<Token> phrase = sentence.tokens().subList(from, to);
        seen.add(hash(Count.TEXTS, phrase));
        if (phrase.stream().noneMatch(Token::hasCapital)) {
            seen.add(hash(Count.LOWER_CASE, phrase));
        } else if (sentence.caseTells(from) && phrase.stream().allMatch(Token::hasCapital)) {
            seen.add(hash(Count.CAPITALISED, phrase));
            if (English.isUsedAsBrand(sentence, from, to)) {
                seen.add(hash(Count.AS_BRAND, phrase));
            } else if (English.isUsedAsPlaceOrPerson(sentence, from)) {
                seen.add(hash(Count.AS_PLACE_OR_PERSON, phrase));
            } else if (English.isUsedAsThing(sentence, from, to)) {
                seen.add(hash(Count.AS_BRAND, phrase));
            }
        }
    }

    /** A key has two counters, and its count is the lower. */
    private void increase(long hash) {
        char next = (char) Math.min(Character.MAX_VALUE, get(hash) + 1);
        counts[first(hash)] = (char) Math.max(next, counts[first(hash)]);
        counts[second(hash)] = (char) Math.max(next, counts[second(hash)]);
    }

    private int get(long hash) {
        return Math.min(counts[first(hash)], counts[second(hash)]);
    }

    private static int first(long hash) {
        return (int) (hash >>> (Long.SIZE - BITS));
    }

    private static int second(long hash) {
        return first(hash << BITS);
    }

    private static long hash(Count count, List<Token> phrase) {
        long hash = count.name().hashCode();
        for (Token token : phrase) {
            String word = count == Count.TEXTS ? token.root() : token.key();
            hash = (Long.rotateLeft(hash, 29) ^ word.hashCode()) * MIXER;
        }
        return (hash ^ (hash >>> 32)) * MIXER;
    }
}
