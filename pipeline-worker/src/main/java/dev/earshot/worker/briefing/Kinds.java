package dev.earshot.worker.briefing;

import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the usual kinds of complaint and praise by their words. The sentiment model misses many that are put calmly. */
final class Kinds {
    private static final PhraseBook COMPLAINTS = new PhraseBook(PhraseBook.bundled("complaints"));
    private static final PhraseBook PRAISE = new PhraseBook(PhraseBook.bundled("praise"));
    private static final Pattern DENIAL = Pattern.compile("no|not|n't|never|less|without|if|unless|would|avoid|hardly");
    private static final int REACH_OF_A_DENIAL = 3;

    private Kinds() {}

    static Set<String> complaintsIn(Sentence sentence) {
        return in(sentence, COMPLAINTS);
    }

    static Set<String> praiseIn(Sentence sentence) {
        return in(sentence, PRAISE);
    }

    private static Set<String> in(Sentence sentence, PhraseBook book) {
        return book.find(sentence).stream()
                .filter(match -> IntStream.rangeClosed(1, REACH_OF_A_DENIAL)
                        .noneMatch(back -> DENIAL.matcher(sentence.key(match.from() - back))
                                .matches()))
                .map(PhraseBook.Match::list)
                .collect(Collectors.toSet());
    }
}
