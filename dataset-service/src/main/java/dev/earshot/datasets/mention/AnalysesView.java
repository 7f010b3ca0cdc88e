package dev.earshot.datasets.mention;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mention's analyses. A field is null until a run has made it; a list in which nothing was found is empty. */
public record AnalysesView(
        @Nullable Map<String, String> sentiment,
        @Nullable String sentimentScore,
        @Nullable Map<String, String> emotions,
        @Nullable String category,
        @Nullable String contentIntention,
        @Nullable Phrase toneOfVoice,
        @Nullable Phrase narrativeStructure,
        @Nullable Phrase hook,
        @Nullable Phrase cta,
        @Nullable List<Phrase> contentTopics,
        @Nullable List<Phrase> questions,
        @Nullable List<String> mentionedBrands,
        @Nullable List<String> entities,
        @Nullable String analysisEngine) {

    public record Phrase(String text) {}

    static AnalysesView of(Mention mention) {
        Optional<Analysis> sentiment = mention.analysis(AnalysisAction.SENTIMENT);
        return new AnalysesView(
                sentiment.map(found -> scores(found, Sentiment.values())).orElse(null),
                sentiment.map(AnalysesView::positiveMinusNegative).orElse(null),
                mention.analysis(AnalysisAction.EMOTIONS)
                        .map(found -> scores(found, Emotion.values()))
                        .orElse(null),
                first(mention, AnalysisAction.CONTENT_CATEGORY).orElse(null),
                first(mention, AnalysisAction.INTENT).orElse(null),
                first(mention, AnalysisAction.TONE_OF_VOICE).map(Phrase::new).orElse(null),
                first(mention, AnalysisAction.NARRATIVE_STRUCTURE)
                        .map(Phrase::new)
                        .orElse(null),
                first(mention, AnalysisAction.HOOK).map(Phrase::new).orElse(null),
                first(mention, AnalysisAction.CTA).map(Phrase::new).orElse(null),
                all(mention, AnalysisAction.CONTENT_TOPICS)
                        .map(AnalysesView::phrases)
                        .orElse(null),
                all(mention, AnalysisAction.QUESTIONS)
                        .map(AnalysesView::phrases)
                        .orElse(null),
                all(mention, AnalysisAction.MENTIONED_BRANDS).orElse(null),
                all(mention, AnalysisAction.ENTITIES).orElse(null),
                mention.analyses().stream().findFirst().map(Analysis::engine).orElse(null));
    }

    private static Optional<List<String>> all(Mention mention, AnalysisAction action) {
        return mention.analysis(action).map(Analysis::texts);
    }

    private static Optional<String> first(Mention mention, AnalysisAction action) {
        return all(mention, action).flatMap(texts -> texts.stream().findFirst());
    }

    private static List<Phrase> phrases(List<String> texts) {
        return texts.stream().map(Phrase::new).toList();
    }

    private static Map<String, String> scores(Analysis analysis, WireEnum[] classes) {
        Map<String, String> scores = new LinkedHashMap<>();
        for (WireEnum each : classes) {
            scores.put(each.wireName(), score(analysis, each).toPlainString());
        }
        return scores;
    }

    private static String positiveMinusNegative(Analysis sentiment) {
        return score(sentiment, Sentiment.POSITIVE)
                .subtract(score(sentiment, Sentiment.NEGATIVE))
                .toPlainString();
    }

    private static BigDecimal score(Analysis analysis, WireEnum which) {
        return BigDecimal.valueOf(analysis.scores().getOrDefault(which.wireName(), 0.0))
                .setScale(4, RoundingMode.HALF_UP);
    }
}
