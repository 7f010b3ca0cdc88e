package dev.earshot.worker.analysis;

import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The telling phrases in one text. One that follows a denial, as in "not worried", does not count. */
public final class Cues {

    private static final PhraseBook BOOK = new PhraseBook(PhraseBook.bundled("cues"));
    private static final Map<String, Cue> BY_LIST =
            Arrays.stream(Cue.values()).collect(Collectors.toUnmodifiableMap(Cue::wireName, cue -> cue));
    private static final Set<String> DENIALS = Set.of("not", "n't", "no", "never", "without", "hardly");
    /** "Book now or later?" promotes nothing. */
    private static final Set<Cue> NEVER_ASKED = Set.of(Cue.PROMOTING, Cue.CALLING, Cue.ADVISING);

    private static final Set<String> SELF = Set.of("i", "my", "me", "we", "our", "us");

    /** A text of this many words has its cues counted in full. A longer one would have more by chance. */
    private static final double USUAL_WORDS = 60;

    private final List<Sentence> sentences;
    private final List<Found> found = new ArrayList<>();

    private record Found(Cue cue, Sentence sentence, String phrase) {}

    public Cues(List<Sentence> sentences) {
        this.sentences = sentences;
        for (Sentence sentence : sentences) {
            BOOK.find(sentence).stream()
                    .filter(match -> !DENIALS.contains(sentence.key(match.from() - 1)) && !isSubject(match, sentence))
                    .map(match -> new Found(
                            Objects.requireNonNull(BY_LIST.get(match.list())),
                            sentence,
                            match.entry().phrase()))
                    .filter(each -> !(NEVER_ASKED.contains(each.cue()) && sentence.endsWith("?")))
                    .forEach(found::add);
        }
    }

    /** From 0 to 1: a half for one phrase, and more with each other. The first sentence, which is the title where there is one, counts double. */
    public double strength(Cue cue) {
        Map<String, Double> weights = new HashMap<>();
        double inBody = Math.min(
                1,
                Math.sqrt(USUAL_WORDS
                        / sentences.stream().mapToInt(Sentence::wordCount).sum()));
        found.stream()
                .filter(each -> each.cue() == cue)
                .forEach(each ->
                        weights.merge(each.phrase(), each.sentence().equals(sentences.get(0)) ? 2 : inBody, Math::max));
        return 1
                - Math.pow(
                        0.5,
                        weights.values().stream().mapToDouble(weight -> weight).sum());
    }

    /** A lone word that would be a command is not one in "Download speed is bad" or "Register was closed". */
    private static boolean isSubject(PhraseBook.Match match, Sentence sentence) {
        boolean mayCommand = match.entry().atStart()
                && match.to() - match.from() == 1
                && Set.of("calling", "promoting").contains(match.list());
        if (!mayCommand || match.to() == sentence.size()) {
            return false;
        }
        Token next = sentence.token(match.to());
        return next.key().matches("is|was|are|were|has|had")
                || (English.carriesMeaning(next) && !English.isVague(next) && !next.hasCapital());
    }

    long count(Cue cue) {
        return found.stream().filter(each -> each.cue() == cue).count();
    }

    public boolean has(Cue cue, Sentence sentence) {
        return found.stream()
                .anyMatch(each -> each.cue() == cue && each.sentence().equals(sentence));
    }

    boolean opensWith(Cue cue) {
        return !sentences.isEmpty() && has(cue, sentences.get(0));
    }

    boolean isInFirstPerson() {
        return sentences.stream()
                .flatMap(sentence -> sentence.tokens().stream())
                .anyMatch(token -> SELF.contains(token.key()) && !token.text().equals("US"));
    }
}
