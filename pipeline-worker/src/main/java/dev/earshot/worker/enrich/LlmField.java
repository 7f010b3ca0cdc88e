package dev.earshot.worker.enrich;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.Intent;
import dev.earshot.worker.analysis.Narrative;
import dev.earshot.worker.analysis.Tone;
import dev.earshot.worker.analysis.Topics;
import dev.earshot.worker.analysis.model.Prediction;
import dev.earshot.worker.analysis.text.Usage;
import dev.earshot.worker.llm.Quotations;
import dev.earshot.worker.llm.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the LLM is asked for one action, and how its answer is read. It can give only a label from a list, numbers, or
 * the post's own words, so a post that talks it round can still put nothing new into a result.
 */
record LlmField(AnalysisAction action, Shape shape, String meaning) {

    /** To be raised with any change to what is asked. */
    static final String VERSION = "prompt-1";

    private static final int MAX_QUOTES = 100;

    static LlmField of(AnalysisAction action) {
        Shape quotes = Shape.listOf(Shape.text());
        return switch (action) {
            case SENTIMENT ->
                new LlmField(
                        action,
                        shares(Sentiment.values()),
                        "the probability of each overall attitude; mind sarcasm and polite complaints");
            case EMOTIONS ->
                new LlmField(
                        action, shares(Emotion.values()), "the probability that each is the author's main emotion");
            case CONTENT_CATEGORY ->
                new LlmField(action, Shape.oneOf(Category.values()), "its subject; daily_life when it has none");
            case INTENT -> new LlmField(action, Shape.oneOf(Intent.values()), "what the author mainly wants");
            case TONE_OF_VOICE -> new LlmField(action, Shape.oneOf(Tone.values()), "how it sounds");
            case NARRATIVE_STRUCTURE ->
                new LlmField(
                        action, Shape.oneOf(Narrative.values()), "how it is built; remark for one short statement");
            case HOOK ->
                new LlmField(
                        action, Shape.text(), "its opening, quoted, if that is made to draw a reader in; else empty");
            case CTA ->
                new LlmField(
                        action,
                        Shape.text(),
                        "the sentence, quoted, in which the author asks the reader to do something; else empty");
            case QUESTIONS ->
                new LlmField(action, quotes, "each sentence, quoted, in which the author asks a question");
            case CONTENT_TOPICS ->
                new LlmField(
                        action,
                        quotes,
                        "up to five key phrases of one to three words, quoted, that say what it is about; no names");
            case MENTIONED_BRANDS -> new LlmField(action, quotes, "each company, brand or branded product, quoted");
            case ENTITIES ->
                new LlmField(action, quotes, "each named person, place, organisation and brand, quoted; no @handles");
        };
    }

    String name() {
        return action.wireName();
    }

    boolean quotes() {
        return shape instanceof Shape.ListOf || shape instanceof Shape.OfText;
    }

    /** Whether it looks for things that may be anywhere in a post. */
    boolean needsWholePost() {
        return quotes() && action != AnalysisAction.CONTENT_TOPICS && action != AnalysisAction.HOOK;
    }

    /** Empty when nothing of the answer can be kept. */
    Optional<Analysis> read(JsonNode answer, String post, String engine) {
        if (!shape.fits(answer)) {
            return Optional.empty();
        }
        if (shape instanceof Shape.Fields classes) {
            return predictionOf(List.copyOf(classes.fields().keySet()), answer)
                    .map(prediction -> new Analysis(
                            action, List.of(prediction.likeliest()), prediction.scores(), engine, VERSION));
        }
        return textsOf(answer, post).map(texts -> new Analysis(action, texts, Map.of(), engine, VERSION));
    }

    private Optional<List<String>> textsOf(JsonNode answer, String post) {
        if (shape instanceof Shape.OneOf) {
            return Optional.of(List.of(answer.asText()));
        }
        List<JsonNode> claimed = (answer.isArray() ? answer.valueStream() : Stream.of(answer))
                .filter(quote -> quote.isTextual() && !quote.asText().isBlank())
                .limit(MAX_QUOTES)
                .toList();
        List<String> found = claimed.stream()
                .flatMap(quote -> Quotations.find(quote, post).stream())
                .filter(this::isOfItsKind)
                .distinct()
                .limit(mostQuotes())
                .toList();
        return found.isEmpty() && !claimed.isEmpty() ? Optional.empty() : Optional.of(found);
    }

    private boolean isOfItsKind(String quote) {
        return switch (action) {
            case CONTENT_TOPICS -> quote.split("\\s+", -1).length <= Usage.LONGEST_PHRASE;
            case ENTITIES, MENTIONED_BRANDS -> !quote.startsWith("@");
            default -> true;
        };
    }

    private int mostQuotes() {
        return switch (action) {
            case CONTENT_TOPICS -> Topics.MAX;
            case QUESTIONS -> Analyzer.MAX_QUESTIONS;
            default -> Analyzer.MAX_NAMES;
        };
    }

    private static Optional<Prediction> predictionOf(List<String> labels, JsonNode answer) {
        double total = labels.stream()
                .mapToDouble(label -> answer.path(label).asDouble())
                .sum();
        return total == 0
                ? Optional.empty()
                : Optional.of(Prediction.of(
                        labels,
                        labels.stream()
                                .mapToDouble(label -> answer.path(label).asDouble() / total)
                                .toArray()));
    }

    private static Shape shares(WireEnum[] classes) {
        return Shape.shares(Arrays.stream(classes).map(WireEnum::wireName).toList());
    }
}
