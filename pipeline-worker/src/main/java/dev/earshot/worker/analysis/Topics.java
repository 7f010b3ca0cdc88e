package dev.earshot.worker.analysis;

import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.English;
import dev.earshot.worker.analysis.text.Grammar;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Picks a post's key phrases. A phrase gains by its place in the post, by being unusual in English, and by recurring in the
 * dataset, which is what makes topics countable. One that much of the dataset has says little about this post.
 */
public final class Topics {

    public static final int MAX = 5;

    private static final int WORDS_FOR_EACH = 25;
    private static final double SHARE_OF_THE_BEST = 0.4;
    private static final double UBIQUITOUS = 0.12;

    private record Scored(Grammar.Phrase phrase, double score) {}

    private Topics() {}

    /** The best first. No two share a word. */
    public static List<Grammar.Phrase> in(Reading post) {
        List<Scored> ranked = candidatesIn(post).stream()
                .collect(Collectors.groupingBy(Grammar.Phrase::root, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(uses -> new Scored(
                        plainest(uses),
                        prominence(uses, post) * worth(uses.get(0).tokens(), post)))
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .toList();
        int wanted = Math.min(MAX, 2 + post.wordCount() / WORDS_FOR_EACH);
        List<Grammar.Phrase> picked = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Scored each : ranked) {
            List<String> words =
                    each.phrase().tokens().stream().map(Token::root).toList();
            if (picked.size() < wanted
                    && each.score() >= SHARE_OF_THE_BEST * ranked.get(0).score()
                    && Collections.disjoint(taken, words)) {
                picked.add(each.phrase());
                taken.addAll(words);
            }
        }
        return picked;
    }

    /** The noun phrases that are not names, nor as vague as "thing". */
    public static List<Grammar.Phrase> candidatesIn(Reading post) {
        Map<Sentence, List<Name>> names = post.names().stream().collect(Collectors.groupingBy(Name::sentence));
        List<Grammar.Phrase> phrases = post.nounPhrases().stream()
                .filter(phrase ->
                        phrase.text().length() > 2 && !phrase.tokens().stream().allMatch(English::isVague))
                .filter(phrase -> phrase.tokens().size() == 1 || holdsTogether(phrase.tokens(), post.dataset()))
                .filter(phrase -> names.getOrDefault(phrase.sentence(), List.of()).stream()
                        .noneMatch(name -> name.overlaps(phrase.sentence(), phrase.from(), phrase.to())))
                .toList();
        Map<Sentence, List<Grammar.Phrase>> established = phrases.stream()
                .filter(phrase -> phrase.tokens().size() == 2 && isEstablished(phrase.tokens(), post.dataset()))
                .collect(Collectors.groupingBy(Grammar.Phrase::sentence));
        return phrases.stream()
                .filter(phrase -> established.getOrDefault(phrase.sentence(), List.of()).stream()
                        .noneMatch(pair -> splits(phrase, pair, post.dataset())))
                .toList();
    }

    /** Where a post says "credit card", it has not said "credit"; nor is "cold brew prices" about "brew prices". */
    private static boolean splits(Grammar.Phrase phrase, Grammar.Phrase pair, Usage dataset) {
        int shared = Math.min(phrase.to(), pair.to()) - Math.max(phrase.from(), pair.from());
        return shared == 1
                && (phrase.tokens().size() == 1
                        || dataset.textsWith(phrase.tokens()) < dataset.textsWith(pair.tokens()));
    }

    private static boolean isEstablished(List<Token> pair, Usage dataset) {
        return dataset.textsWith(pair) >= 3 && dataset.cohesion(pair) >= 0.05;
    }

    /** "Boarding time" is a thing where people keep saying it; "flight tomorrow" never is. */
    private static boolean holdsTogether(List<Token> phrase, Usage dataset) {
        Token head = phrase.get(phrase.size() - 1);
        return !English.isQualifier(head) && (!English.isVague(head) || dataset.textsWith(phrase) >= 3);
    }

    private static Grammar.Phrase plainest(List<Grammar.Phrase> uses) {
        return Collections.min(
                uses,
                Comparator.comparingLong(
                        use -> use.text().chars().filter(Character::isUpperCase).count()));
    }

    private static double prominence(List<Grammar.Phrase> uses, Reading post) {
        boolean opens = uses.get(0).sentence().equals(post.sentences().get(0));
        return (opens ? 2 : 1) * (1 + 0.6 * Math.log(uses.size()));
    }

    private static double worth(List<Token> phrase, Reading post) {
        Usage english = post.models().names().english();
        Usage dataset = post.dataset();
        double unusual = phrase.stream()
                .mapToDouble(word -> Math.min(8.5, english.rarity(List.of(word))))
                .average()
                .orElseThrow();
        int posts = dataset.textsWith(phrase);
        double share = (double) posts / Math.max(Usage.TELLING_TEXTS, dataset.texts());
        double recurrence = posts > 1 || dataset.texts() < Usage.TELLING_TEXTS
                ? Math.min(1.5, 1 + 0.12 * Math.log(Math.max(1, posts)))
                : 0.6;
        double length = phrase.size() == 1 ? 1 : 1.35 + 0.9 * Math.sqrt(dataset.cohesion(phrase));
        return unusual * recurrence * length * (share > UBIQUITOUS ? Math.max(0.3, UBIQUITOUS / share) : 1);
    }
}
