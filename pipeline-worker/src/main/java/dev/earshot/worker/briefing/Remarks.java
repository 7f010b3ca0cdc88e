package dev.earshot.worker.briefing;

import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.Topics;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.Grammar;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Usage;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the sentences of a post that bear on the subject, each by itself: a post that is negative may be so about something else.
 *
 * @param dataset how the whole dataset uses words
 */
record Remarks(Analyzer analyzer, Subject subject, int stance, Usage dataset) {
    private static final int FOR_A_POST = 4;

    /** What a word such as "overpriced" adds to the model's score. */
    private static final double PULL_OF_A_KIND = 0.45;

    private static final double WEIGHT_OF_A_KIND = 1.5;
    private static final double WEIGHT_OF_A_PHRASE = 1.4;

    /** A term that this share of the dataset has counts half. */
    private static final double COMMON = 0.12;

    private record Candidate(Sentence sentence, Remark.Bearing bearing, Set<String> complaints, Set<String> praise) {
        int leaning() {
            return Boolean.compare(!praise.isEmpty(), !complaints.isEmpty());
        }
    }

    List<Remark> in(Post post, Reading whole) {
        List<Sentence> sentences = whole.sentences().stream()
                .filter(sentence -> sentence.wordCount() > 0)
                .toList();
        return sentences.stream()
                .flatMap(sentence -> subject.bearingOf(sentence, sentences.get(0)).stream()
                        .map(bearing -> new Candidate(
                                sentence, bearing, Kinds.complaintsIn(sentence), Kinds.praiseIn(sentence))))
                .sorted(Comparator.comparing(Candidate::bearing)
                        .thenComparingInt(candidate -> -stance * candidate.leaning()))
                .limit(FOR_A_POST)
                .map(candidate -> whole.mayBeEnglish()
                        ? read(post, candidate)
                        : new Remark(post, candidate.sentence(), 0, candidate.bearing(), List.of()))
                .toList();
    }

    private Remark read(Post post, Candidate candidate) {
        Reading reading = analyzer.read(candidate.sentence().text(), post.language(), dataset);
        double sentiment = Math.max(-1, Math.min(1, reading.sentimentScore() + PULL_OF_A_KIND * candidate.leaning()));
        Stream<String> kinds = Stream.concat(
                titles(candidate.complaints(), -1, "Complaints: "), titles(candidate.praise(), 1, "Praise: "));
        Stream<Remark.Term> phrases = Topics.candidatesIn(reading).stream()
                .filter(any -> candidate.bearing() == Remark.Bearing.NAMES_IT)
                .filter(phrase -> phrase.tokens().stream()
                        .anyMatch(word -> !subject.isTouchedBy(word.text()) && !English.isVague(word)))
                .map(phrase ->
                        new Remark.Term(phrase.root(), phrase.plainText(), weightOf(phrase), /* isKind= */ false));
        return new Remark(
                post,
                candidate.sentence(),
                sentiment,
                candidate.bearing(),
                Stream.concat(
                                kinds.map(kind -> new Remark.Term(
                                        kind.replace(' ', '_'), kind, WEIGHT_OF_A_KIND, /* isKind= */ true)),
                                phrases)
                        .toList());
    }

    /** Where neither complaints nor praise were asked for, a title must say which it is. */
    private Stream<String> titles(Set<String> kinds, int leaning, String label) {
        return kinds.stream()
                .filter(any -> stance != -leaning)
                .map(kind -> stance == 0 ? label + kind.toLowerCase(Locale.ROOT) : kind);
    }

    /** In a dataset on airlines, "flight" is no theme of anything. */
    private double weightOf(Grammar.Phrase phrase) {
        double share = (double) dataset.textsWith(phrase.tokens()) / Math.max(Usage.TELLING_TEXTS, dataset.texts());
        return (phrase.tokens().size() > 1 ? WEIGHT_OF_A_PHRASE : 1) / (1 + Math.pow(share / COMMON, 2));
    }
}
