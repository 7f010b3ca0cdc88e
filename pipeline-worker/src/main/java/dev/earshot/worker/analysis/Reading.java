package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.embedding.Lazy;
import dev.earshot.embedding.Meaning;
import dev.earshot.embedding.Passage;
import dev.earshot.worker.analysis.model.Ngrams;
import dev.earshot.worker.analysis.model.Prediction;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.Grammar;
import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Usage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One text as the analyses see it. What several of them need is worked out once, and only if one asks. The classifiers
 * read its opening; all else reads its {@linkplain Sentences sentences}.
 */
public final class Reading {

    private static final Pattern EMOJI = Pattern.compile("[\\x{2600}-\\x{27BF}\\x{2B50}\\x{1F000}-\\x{1FAFF}]");

    private final String text;
    private final @Nullable String language;
    private final Usage dataset;
    private final Models models;
    private final Passage opening;
    private final Lazy<float[]> embedding;
    private final Lazy<Ngrams> ngrams;
    private final Lazy<List<Sentence>> sentences;
    private final Lazy<List<Name>> names;
    private final Lazy<List<Grammar.Phrase>> nounPhrases;
    private final Lazy<Cues> cues;
    private final Map<AnalysisAction, Prediction> predictions = new ConcurrentHashMap<>();

    Reading(String text, @Nullable String language, Usage dataset, Models models) {
        Passage passage = Passage.of(text);
        Lazy<List<Sentence>> split = new Lazy<>(() -> Sentences.of(text));
        this.text = text;
        this.language = language;
        this.dataset = dataset;
        this.models = models;
        this.opening = passage;
        this.embedding = new Lazy<>(() -> models.embedder().embed(passage));
        this.ngrams = new Lazy<>(() -> Ngrams.of(passage));
        this.sentences = split;
        this.names = new Lazy<>(() -> models.names().find(split.get(), dataset));
        this.nounPhrases = new Lazy<>(() -> models.grammar().nounPhrases(split.get(), dataset));
        this.cues = new Lazy<>(() -> new Cues(split.get()));
    }

    /** Whether there are words or emoji to read, and nothing shows them to be in another language. */
    public boolean mayBeEnglish() {
        if (opening.letters() == 0 && !EMOJI.matcher(opening.prose()).find()) {
            return false;
        }
        return language != null ? language.equals("en") : opening.isMostlyLatin();
    }

    public String text() {
        return text;
    }

    public List<Sentence> sentences() {
        return sentences.get();
    }

    public int wordCount() {
        return sentences().stream().mapToInt(Sentence::wordCount).sum();
    }

    public List<Name> names() {
        return names.get();
    }

    public Meaning meaning() {
        return Meaning.ofPost(embedding.get(), opening);
    }

    public Meaning meaningAsQuery() {
        return Meaning.ofQuery(embedding.get());
    }

    Prediction predicted(AnalysisAction action) {
        return predictions.computeIfAbsent(
                action, wanted -> models.classifier(wanted).predict(embedding.get(), ngrams.get()));
    }

    public Sentiment sentiment() {
        return WireEnum.of(Sentiment.class, predicted(AnalysisAction.SENTIMENT).likeliest());
    }

    /** Positive less negative. */
    public double sentimentScore() {
        return chance(Sentiment.POSITIVE) - chance(Sentiment.NEGATIVE);
    }

    public Cues cues() {
        return cues.get();
    }

    List<Grammar.Phrase> nounPhrases() {
        return nounPhrases.get();
    }

    public double chance(Category category) {
        return predicted(AnalysisAction.CONTENT_CATEGORY).scores().getOrDefault(category.wireName(), 0.0);
    }

    double chance(Sentiment sentiment) {
        return predicted(AnalysisAction.SENTIMENT).scores().getOrDefault(sentiment.wireName(), 0.0);
    }

    double chance(Emotion emotion) {
        return predicted(AnalysisAction.EMOTIONS).scores().getOrDefault(emotion.wireName(), 0.0);
    }

    /** How the posts around this one use words. */
    Usage dataset() {
        return dataset;
    }

    Models models() {
        return models;
    }
}
