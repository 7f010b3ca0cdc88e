package dev.earshot.worker.theme;

import dev.earshot.embedding.Meaning;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.ResearchWords;
import dev.earshot.worker.analysis.text.Token;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What a research question asks about: its subject, if it names one, and whether it is after complaints or praise. */
record Focus(Set<String> subject, Optional<Meaning> meaning, int stance) {

    private static final double CLEAR_SENTIMENT = 0.2;
    private static final double SHARE_OF_THE_BEST = 0.7;
    private static final double NEAR = 0.22;

    static Focus of(Reading question, Function<String, Meaning> meaningOf) {
        List<Token> subject = question.sentences().stream()
                .flatMap(sentence -> ResearchWords.notAmong(sentence).stream())
                .filter(word -> English.carriesMeaning(word) && !English.isVague(word) && !English.isQualifier(word))
                .toList();
        return new Focus(
                subject.stream().map(Token::root).collect(Collectors.toUnmodifiableSet()),
                Optional.of(subject)
                        .filter(words -> !words.isEmpty())
                        .map(words ->
                                meaningOf.apply(words.stream().map(Token::text).collect(Collectors.joining(" ")))),
                ResearchWords.stanceOf(question.sentences()));
    }

    /** The same question, about anything. */
    Focus widened() {
        return new Focus(Set.of(), Optional.empty(), stance);
    }

    /** The posts that bear on the question. */
    List<Sampled> among(List<Sampled> posts) {
        Map<String, Double> rarity = subject.stream()
                .collect(Collectors.toMap(
                        word -> word,
                        word -> Math.log((posts.size() + 1.0)
                                / (1
                                        + posts.stream()
                                                .filter(post -> post.words().contains(word))
                                                .count()))));
        ToDoubleFunction<Sampled> held = post -> subject.stream()
                .filter(post.words()::contains)
                .mapToDouble(word -> rarity.getOrDefault(word, 0.0))
                .sum();
        double mostHeld = posts.stream().mapToDouble(held).max().orElse(0);
        double near = Math.max(
                NEAR,
                SHARE_OF_THE_BEST
                        * posts.stream().mapToDouble(this::nearness).max().orElse(0));
        return posts.stream()
                .filter(post -> subject.isEmpty()
                        || nearness(post) >= near
                        || (!Collections.disjoint(subject, post.words())
                                && held.applyAsDouble(post) >= 0.45 * mostHeld))
                .filter(post -> stance == 0 || stance * post.sentiment() >= CLEAR_SENTIMENT)
                .toList();
    }

    private double nearness(Sampled post) {
        return meaning.map(post.meaning()::similarity).orElse(0.0);
    }
}
