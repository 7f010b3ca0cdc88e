package dev.earshot.worker.analysis.text;

import dev.earshot.embedding.Bundled;
import dev.earshot.embedding.ModelUnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import opennlp.tools.ml.BeamSearch;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSContextGenerator;
import opennlp.tools.postag.POSModel;

/** Finds the phrases that name things, with OpenNLP's tagger of parts of speech. Safe for many threads. */
public final class Grammar {

    private static final Set<String> NOUNS = Set.of("NOUN", "PROPN");

    private final POSModel model;

    /** These tokens of a sentence; {@code to} is exclusive. */
    public record Phrase(Sentence sentence, int from, int to) {

        public List<Token> tokens() {
            return sentence.tokens().subList(from, to);
        }

        public String text() {
            return sentence.text(from, to);
        }

        /** In lower case, but for abbreviations and the like. */
        public String plainText() {
            return tokens().stream()
                    .map(word -> word.text().length() <= 5
                                    && (word.isAllCapitals()
                                            || word.text().chars().skip(1).anyMatch(Character::isUpperCase))
                            ? word.text()
                            : word.key())
                    .collect(Collectors.joining(" "));
        }

        public String root() {
            return Tokens.rootOf(tokens());
        }
    }

    private Grammar(POSModel model) {
        this.model = model;
    }

    public static Grammar load() {
        try (InputStream model = Bundled.open("opennlp-en-ud-ewt-pos-1.3-2.5.4.bin")) {
            return new Grammar(new POSModel(model));
        } catch (IOException e) {
            throw new ModelUnavailableException("The model of English grammar cannot be read: " + e, e);
        }
    }

    /**
     * Every run of up to three adjectives and nouns that ends in a noun: "cold brew" gives itself and "brew". A word that
     * the dataset often puts after a noun counts as one, since the tagger takes the "pass" of "companion pass" for a verb.
     */
    public List<Phrase> nounPhrases(List<Sentence> sentences, Usage dataset) {
        // The likeliest tag at each word is nearly always that of a wider search, at a third of the cost.
        var tagger = new BeamSearch(1, model.<MaxentModel>getArtifact("pos.model"));
        POSContextGenerator context = model.getFactory().getPOSContextGenerator(0);
        List<Phrase> phrases = new ArrayList<>();
        for (Sentence sentence : sentences) {
            String[] words = sentence.tokens().stream().map(Grammar::forTagging).toArray(String[]::new);
            String[] parts = tagger.bestSequence(words, null, context, (at, all, before, tag) -> true)
                    .getOutcomes()
                    .toArray(String[]::new);
            for (int last = 0; last < parts.length; last++) {
                if (last > 0
                        && NOUNS.contains(parts[last - 1])
                        && parts[last].equals("VERB")
                        && isCompound(sentence, last, dataset)) {
                    parts[last] = "NOUN";
                }
                if (NOUNS.contains(parts[last])) {
                    addEndingAt(sentence, parts, last, phrases);
                }
            }
        }
        return phrases;
    }

    private static boolean isCompound(Sentence sentence, int last, Usage dataset) {
        List<Token> pair = sentence.tokens().subList(last - 1, last + 1);
        return !sentence.key(last).endsWith("ed") && dataset.textsWith(pair) >= 3 && dataset.cohesion(pair) >= 0.15;
    }

    private static void addEndingAt(Sentence sentence, String[] parts, int last, List<Phrase> phrases) {
        for (int first = last; first >= 0 && last - first < Usage.LONGEST_PHRASE; first--) {
            Token token = sentence.token(first);
            if (!English.carriesMeaning(token) || English.isQualifier(token) || !mayDescribe(token, parts[first])) {
                return;
            }
            if (first < last && isLoose(sentence, parts, first, last)) {
                return;
            }
            phrases.add(new Phrase(sentence, first, last + 1));
        }
    }

    /** "First time" is no phrase, and nor is the end of "three hour flight". */
    private static boolean isLoose(Sentence sentence, String[] parts, int first, int last) {
        return (English.isVague(sentence.token(last)) && parts[first].equals("ADJ"))
                || (English.isVague(sentence.token(first)) && first > 0 && parts[first - 1].equals("NUM"));
    }

    private static boolean mayDescribe(Token token, String part) {
        return NOUNS.contains(part) || part.equals("ADJ") || (part.equals("VERB") && English.isDescribingVerb(token));
    }

    /** Without capitals, which would make every word of a headline a name. */
    private static String forTagging(Token token) {
        return token.key().equals("i") ? "I" : token.key();
    }
}
