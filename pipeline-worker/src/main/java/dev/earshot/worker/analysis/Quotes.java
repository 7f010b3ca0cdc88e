package dev.earshot.worker.analysis;

import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a post's hook and its call to action. Each is one of its sentences, or there is none. */
final class Quotes {

    private static final int LONGEST_HOOK_WORDS = 35;
    private static final Pattern COUNTED = Pattern.compile(
            "(?i)(?:top |the )?\\d{1,2} (?:\\w+ )?(?:things|ways|reasons|tips|mistakes|steps|lessons|signs|rules|secrets|tricks|ideas|tools|places)\\b");

    /** "Don't know why" has lost its "I", and is no command. */
    private static final Pattern REQUEST = Pattern.compile("""
            (?x) (?:^|[,:-]\\s|\\b(?:so|and)\\s) please \\s [a-z]
               | ^do \\s (?:n't|not) \\s (?!know|have|think|remember|see|want|understand|care|mind|really|get|need|like|wanna|even|mean)[a-z]
               | ^stop \\s [a-z]+ing\\b
               | \\b(?:any|advice|help|tips)\\b .* \\bappreciated\\b""");

    private Quotes() {}

    /** The first sentence, when it asks, teases, promises, exclaims or shouts. */
    static List<String> hookOf(Reading post) {
        return post.sentences().stream()
                .limit(1)
                .filter(opening -> opening.wordCount() >= 2 && opening.wordCount() <= LONGEST_HOOK_WORDS)
                .filter(opening -> drawsIn(opening, post.cues()))
                .map(Sentence::text)
                .toList();
    }

    /** The last sentence that asks something of the reader. One that quotes somebody else is passed over. */
    static List<String> callToActionOf(Reading post) {
        return post.sentences().stream()
                .filter(sentence ->
                        (post.cues().has(Cue.CALLING, sentence) || isRequest(sentence)) && !isReported(sentence))
                .reduce((earlier, later) -> later)
                .map(Sentence::text)
                .stream()
                .toList();
    }

    private static boolean drawsIn(Sentence opening, Cues cues) {
        return Questions.isQuestion(opening)
                || opening.endsWith("!")
                || opening.endsWith("…")
                || opening.text().endsWith("..")
                || cues.has(Cue.TEASING, opening)
                || cues.has(Cue.COMPLAINING, opening)
                || COUNTED.matcher(opening.text()).lookingAt()
                || opening.tokens().stream()
                                .filter(word ->
                                        word.isAllCapitals() && word.text().length() > 4)
                                .count()
                        >= 2;
    }

    private static boolean isRequest(Sentence sentence) {
        return !sentence.endsWith("?")
                && REQUEST.matcher(sentence.tokens().stream().map(Token::key).collect(Collectors.joining(" ")))
                        .find();
    }

    private static boolean isReported(Sentence sentence) {
        return "\"“".contains(sentence.key(0))
                || sentence.endsWith("\"")
                || sentence.endsWith("”")
                || sentence.tokens().stream()
                        .anyMatch(
                                word -> Set.of("said", "says", "told", "saying").contains(word.key()));
    }
}
