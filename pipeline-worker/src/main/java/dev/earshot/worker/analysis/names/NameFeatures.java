package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Usage;
import java.util.Arrays;
import java.util.List;

/** What the tagger sees of each token: its spelling, its neighbours, and what English and the gazetteer say of it. */
public final class NameFeatures {

    public static final int BITS = 17;

    private final Usage english;
    private final Gazetteer gazetteer = Gazetteer.builtIn();

    public NameFeatures(Usage english) {
        this.english = english;
    }

    /** For each token, the buckets that its features are hashed to. */
    public int[][] of(Sentence sentence) {
        String[] shapes = new String[sentence.size()];
        String[] habits = new String[sentence.size()];
        Arrays.setAll(shapes, index -> shapeOf(sentence, index));
        Arrays.setAll(habits, index -> habitOf(sentence.token(index)));
        String[] listed = listed(sentence);
        int[][] features = new int[sentence.size()][];
        Arrays.setAll(features, index -> hashed(of(sentence, index, shapes, habits, listed)));
        return features;
    }

    private static List<String> of(Sentence sentence, int at, String[] shapes, String[] habits, String[] listed) {
        String word = sentence.key(at);
        String shape = shapes[at];
        String look = shape + habits[at];
        return List.of(
                "",
                word,
                shape,
                habits[at],
                look,
                listed[at],
                listed[at] + shape,
                listed[at] + habits[at],
                word.substring(0, Math.min(3, word.length())),
                word.substring(Math.max(0, word.length() - 3)),
                word.substring(Math.max(0, word.length() - 2)) + shape,
                Math.min(word.length(), 12) + shape,
                sentence.key(at - 1),
                sentence.key(at + 1),
                sentence.key(at - 2),
                sentence.key(at + 2),
                sentence.key(at - 1) + shape,
                sentence.key(at + 1) + shape,
                near(shapes, at - 1) + shape,
                near(shapes, at + 1) + shape,
                near(shapes, at - 1) + shape + near(shapes, at + 1),
                near(habits, at - 1) + habits[at],
                near(habits, at + 1) + habits[at],
                near(shapes, at - 1) + near(habits, at - 1),
                near(shapes, at + 1) + near(habits, at + 1),
                near(listed, at - 1) + shape,
                near(listed, at - 1) + habits[at],
                near(listed, at + 1) + shape);
    }

    private static String near(String[] values, int index) {
        return index < 0 || index >= values.length ? "|" : values[index];
    }

    private static int[] hashed(List<String> features) {
        int[] buckets = new int[features.size()];
        Arrays.setAll(
                buckets,
                i -> ((features.get(i).hashCode() * 31 + i * 0x61C88647) * 0x9E3779B1) >>> (Integer.SIZE - BITS));
        return buckets;
    }

    private static String shapeOf(Sentence sentence, int index) {
        Token token = sentence.token(index);
        if (!token.isWord()) {
            return token.kind().name();
        }
        if (!token.hasCapital()) {
            return "x";
        }
        String place = sentence.isHeadline() ? "headline" : sentence.caseTells(index) ? "within" : "first";
        if (token.isAllCapitals()) {
            return "XX" + place;
        }
        return (token.text().chars().skip(1).anyMatch(Character::isUpperCase) ? "xX" : "Xx") + place;
    }

    /** How often English has the word, and how often with a capital, each in a few steps. */
    private String habitOf(Token token) {
        if (!English.carriesMeaning(token)) {
            return "none";
        }
        int capitalised = english.capitalised(List.of(token));
        int all = capitalised + english.lowerCase(List.of(token));
        return all == 0
                ? "unseen"
                : (all < 4 ? "rare" : all < 30 ? "known" : "common") + Math.round(5.0 * capitalised / all);
    }

    private String[] listed(Sentence sentence) {
        String[] lists = new String[sentence.size()];
        Arrays.fill(lists, "");
        for (PhraseBook.Match match : gazetteer.find(sentence)) {
            for (int i = match.from(); i < match.to() && lists[i].isEmpty(); i++) {
                lists[i] = match.list() + (match.to() - match.from() == 1 ? "" : i == match.from() ? "<" : ">");
            }
        }
        return lists;
    }
}
