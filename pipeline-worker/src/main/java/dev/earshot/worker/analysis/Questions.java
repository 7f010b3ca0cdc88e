package dev.earshot.worker.analysis;

import dev.earshot.worker.analysis.text.Sentence;
import java.util.List;
import java.util.Set;

/** Finds the sentences that ask something, also those that were written without a question mark. */
final class Questions {

    private static final Set<String> ASKING = Set.of("what", "why", "how", "where", "when", "who", "which");
    private static final Set<String> HELPING = Set.of(
            "is", "are", "was", "were", "am", "do", "does", "did", "can", "could", "should", "would", "will", "has",
            "have");
    private static final Set<String> SUBJECTS = Set.of("i", "you", "we", "they", "anyone", "anybody", "someone");

    /** These are no question before "it": "have it your way", "did this yesterday". */
    private static final Set<String> ALSO_OTHERWISE = Set.of("do", "have", "did", "was", "were", "has");

    private Questions() {}

    static List<String> in(Reading post) {
        return post.sentences().stream()
                .filter(sentence -> sentence.wordCount() >= 2 && isQuestion(sentence))
                .map(Sentence::text)
                .distinct()
                .limit(Analyzer.MAX_QUESTIONS)
                .toList();
    }

    /** From 0 to 1: how far the post is built around asking. A question at either end counts most. */
    static double weightIn(Reading post) {
        List<Sentence> all = post.sentences();
        double unasked = 1;
        for (int i = 0; i < all.size(); i++) {
            if (isQuestion(all.get(i))) {
                unasked *= i == 0 ? 0.15 : i >= all.size() - 3 ? 0.3 : 0.75;
            }
        }
        return 1 - unasked;
    }

    static boolean isQuestion(Sentence sentence) {
        return sentence.endsWith("?") || (!sentence.endsWith("!") && isWordedAsOne(sentence));
    }

    private static boolean isWordedAsOne(Sentence sentence) {
        String first = sentence.key(sentence.firstWord());
        String second = sentence.key(sentence.firstWord() + 1);
        if (ASKING.contains(first)) {
            return HELPING.contains(second) && !second.equals("was") && !second.equals("has");
        }
        if (first.equals("anyone") || first.equals("anybody")) {
            return Set.of("else", "know", "have", "had", "ever", "tried").contains(second);
        }
        boolean aboutAThing = Set.of("it", "this", "that", "there").contains(second) && !ALSO_OTHERWISE.contains(first);
        return HELPING.contains(first) && (SUBJECTS.contains(second) || aboutAThing);
    }
}
