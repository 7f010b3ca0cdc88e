package dev.earshot.worker.source;

import dev.earshot.kit.text.Words;
import java.util.Set;
import java.util.stream.Collectors;
import opennlp.tools.stemmer.snowball.SnowballStemmer;

/** Matches a prompt as the archive does: a text must hold all its words, in any of their forms. */
public final class Stems {
    private Stems() {}

    public static boolean holdsAll(String text, String prompt) {
        Set<String> wanted = of(prompt);
        return !wanted.isEmpty() && of(text).containsAll(wanted);
    }

    private static Set<String> of(String text) {
        var stemmer = new SnowballStemmer(SnowballStemmer.ALGORITHM.ENGLISH);
        return Words.of(text).stream()
                .map(word -> stemmer.stem(word).toString())
                .collect(Collectors.toSet());
    }
}
