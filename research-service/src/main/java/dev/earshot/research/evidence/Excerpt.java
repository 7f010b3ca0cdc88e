package dev.earshot.research.evidence;

import dev.earshot.contracts.Text;
import dev.earshot.kit.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a text that is worth showing for a search. */
public final class Excerpt {
    private static final int SHORTEST_WORD = 4;

    private Excerpt() {}

    /** About that long: its opening, and the surroundings of the query's first word if that comes later. It parts no word. */
    public static String of(String text, String query, int length) {
        if (text.length() <= length) {
            return text;
        }
        int found = Words.of(query).stream()
                .filter(word -> word.length() >= SHORTEST_WORD)
                .mapToInt(word -> placeOf(word, text))
                .filter(at -> at >= 0)
                .min()
                .orElse(0);
        if (found < 2 * length / 3) {
            return opening(text, length);
        }
        int from = text.indexOf(' ', found - length / 4);
        return opening(text, length / 3) + " "
                + opening(text.substring(from < 0 || from > found ? found : from + 1), 2 * length / 3);
    }

    private static String opening(String text, int length) {
        return Text.length(text) <= length ? text : Text.cut(text, length).replaceFirst("\\s+\\S{0,40}$", "") + "…";
    }

    private static int placeOf(String word, String text) {
        Matcher found = Pattern.compile(
                        Pattern.quote(word.replaceFirst("(ing|ed|es|s)$", "")),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text);
        return found.find() ? found.start() : -1;
    }
}
