package dev.earshot.worker.theme;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.embedding.Meaning;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.Topics;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.Grammar;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A post as theme finding sees it.
 *
 * @param line its title or its first words
 * @param brand the first that it names, in lower case, or empty
 * @param phrases what it speaks of, by root
 * @param words the roots of all its words, names included
 */
record Sampled(
        PostRef ref,
        String line,
        Meaning meaning,
        double sentiment,
        String brand,
        Map<String, Use> phrases,
        Set<String> words) {

    /** Themes go by what a post opens with. */
    static final int MAX_LENGTH = 700;

    private static final int LINE_LENGTH = 140;

    /** @param weight higher in the first sentence, and with each use */
    record Use(String spelling, double weight) {}

    /** What is stored with the post is not worked out again. */
    static Sampled of(CollectedPost post, Reading reading) {
        Map<String, Use> phrases = new LinkedHashMap<>();
        for (Grammar.Phrase phrase : Topics.candidatesIn(reading)) {
            var use = new Use(
                    phrase.plainText(),
                    phrase.sentence().equals(reading.sentences().get(0)) ? 2 : 1);
            phrases.merge(phrase.root(), use, (first, next) -> new Use(next.spelling(), first.weight() + 0.5));
        }
        return new Sampled(
                post.post().ref(),
                lineOf(reading.text()),
                Meaning.from(post.embedding()).orElseGet(reading::meaning),
                post.analysis(AnalysisAction.SENTIMENT).map(Sampled::scoreOf).orElseGet(reading::sentimentScore),
                reading.names().stream()
                        .filter(name -> name.kind() == Name.Kind.BRAND)
                        .map(name -> name.tokens().get(0).key())
                        .findFirst()
                        .orElse(""),
                phrases,
                reading.sentences().stream()
                        .flatMap(sentence -> sentence.tokens().stream())
                        .filter(English::carriesMeaning)
                        .map(word -> word.root().intern())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static String lineOf(String text) {
        String line = text.strip().lines().findFirst().orElse("").strip();
        return Text.length(line) <= LINE_LENGTH
                ? line
                : Text.cut(line, LINE_LENGTH).replaceFirst("\\s+\\S*$", "") + "…";
    }

    private static double scoreOf(Analysis sentiment) {
        return sentiment.scores().getOrDefault(Sentiment.POSITIVE.wireName(), 0.0)
                - sentiment.scores().getOrDefault(Sentiment.NEGATIVE.wireName(), 0.0);
    }
}
