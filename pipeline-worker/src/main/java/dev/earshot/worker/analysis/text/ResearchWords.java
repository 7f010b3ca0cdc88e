package dev.earshot.worker.analysis.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The words with which a question asks, as opposed to what it asks about. They are in {@code words/research.txt}. */
public final class ResearchWords {
    private static final PhraseBook WORDS = new PhraseBook(PhraseBook.bundled("research"));

    private ResearchWords() {}

    /** The sentence's other tokens. */
    public static List<Token> notAmong(Sentence sentence) {
        return WORDS.unmatched(sentence);
    }

    /** Negative when it is after complaints, positive when after praise, and otherwise 0. */
    public static int stanceOf(List<Sentence> question) {
        Set<String> lists = question.stream()
                .flatMap(sentence -> WORDS.find(sentence).stream().map(match -> listOf(match, sentence)))
                .collect(Collectors.toSet());
        return Boolean.compare(lists.contains("positive"), lists.contains("negative"));
    }

    /** "What don't people like about it" is after complaints. */
    private static String listOf(PhraseBook.Match match, Sentence sentence) {
        boolean isDenied = IntStream.rangeClosed(1, 3)
                .anyMatch(back -> sentence.key(match.from() - back).matches("not|n't"));
        return isDenied && match.list().equals("positive") ? "negative" : match.list();
    }
}
