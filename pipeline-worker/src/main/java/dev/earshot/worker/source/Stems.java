package dev.earshot.worker.source;

import dev.earshot.kit.text.Words;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import opennlp.tools.stemmer.snowball.SnowballStemmer;

/** Matches a prompt as the archive does: a text must hold all its words, in any of their forms. */
public final class Stems {
    private static final Pattern EXCLUDED = Pattern.compile("(?<!\\S)-(\"[^\"]*\"|\\S+)");

    private Stems() {}

    /** As {@link #holdsAll}, except that a word or a quotation after a minus must be absent. */
    public static boolean matches(String text, String query) {
        return holdsAll(text, wanted(query))
                && EXCLUDED.matcher(query).results().noneMatch(excluded -> holdsAll(text, excluded.group(1)));
    }

    /** A query's plain words, for a search that knows no operators. */
    public static String wanted(String query) {
        return EXCLUDED.matcher(query)
                .replaceAll(" ")
                .replaceAll("(\\bAND\\b|[\\s\"()])+", " ")
                .strip();
    }

    public static boolean holdsAll(String text, String prompt) {
        Set<String> wanted = of(prompt);
        return !wanted.isEmpty() && of(text).containsAll(wanted);
    }

    public static Set<String> of(String text) {
        var stemmer = new SnowballStemmer(SnowballStemmer.ALGORITHM.ENGLISH);
        return Words.of(text).stream()
                .map(word -> stemmer.stem(word).toString())
                .collect(Collectors.toSet());
    }
}
