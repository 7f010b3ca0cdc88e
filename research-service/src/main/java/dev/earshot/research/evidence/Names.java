package dev.earshot.research.evidence;

import dev.earshot.kit.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What an answer may put in quotation marks without a post behind it, because it only names something. */
public final class Names {
    private static final int LONGEST_TERM = 4;

    private final Set<List<String>> titles = new HashSet<>();
    private final List<List<String>> sourcesOfTerms = new ArrayList<>();

    /** Such as a dataset's or a theme's, as a whole. */
    public void addTitle(String title) {
        titles.add(Words.of(title));
    }

    /** Any few words of it, such as those that the user asked about. */
    public void addTermsOf(String text) {
        sourcesOfTerms.add(Words.of(text));
    }

    boolean hasTitle(List<String> words) {
        return titles.contains(words);
    }

    boolean hasTerm(List<String> words) {
        return words.size() <= LONGEST_TERM
                && sourcesOfTerms.stream().anyMatch(text -> Collections.indexOfSubList(text, words) >= 0);
    }
}
