package dev.earshot.research.evidence;

import dev.earshot.kit.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Words that an answer gives as somebody else's, and where they stand in its passage. */
record Quotation(String text, int start, int end) {
    /** Every mark that can open one. An apostrophe within a word is none. */
    static final String MARKS = "[\"“”„«»「」『』]|(?<![\\p{L}\\d])['‘]";

    /** After a digit, a straight mark stands for inches. */
    private static final Pattern QUOTED = Pattern.compile("""
            “[^“”]+” | „[^“”]+[“”] | «[^«»]+» | »[^«»]+« | 「[^「」]+」 | 『[^『』]+』
            | (?<!\\d)["“][^"“”]+(?:["”]|$)
            | (?<![\\p{L}\\d])['‘](?!\\d\\ds\\b)[\\p{L}\\d….$].{0,1000}?\\S['’](?![\\p{L}\\d])""", Pattern.COMMENTS | Pattern.DOTALL);

    private static final Pattern GAP = Pattern.compile("\\[?(?:…|\\.{3})]?");

    /** So that no sentence can be put together from words that the post has anywhere. */
    private static final int FEWEST_BESIDE_A_GAP = 3;

    static List<Quotation> in(String passage) {
        return QUOTED.matcher(passage)
                .results()
                .map(found -> new Quotation(
                        found.group().substring(1).replaceFirst("[\"“”«»」』'’]$", ""), found.start(), found.end()))
                .filter(quotation -> !quotation.words().isEmpty())
                .toList();
    }

    List<String> words() {
        return Words.of(text);
    }

    /** Whether the text has its words, side by side but for an ellipsis. Case, accents and punctuation may differ. */
    boolean occursIn(List<String> words) {
        if (Collections.indexOfSubList(words, words()) >= 0) {
            return true;
        }
        int from = 0;
        for (List<String> part : GAP.splitAsStream(text)
                .map(Words::of)
                .filter(some -> !some.isEmpty())
                .toList()) {
            int at = Collections.indexOfSubList(words.subList(from, words.size()), part);
            if (at < 0 || part.size() < FEWEST_BESIDE_A_GAP) {
                return false;
            }
            from += at + part.size();
        }
        return true;
    }
}
