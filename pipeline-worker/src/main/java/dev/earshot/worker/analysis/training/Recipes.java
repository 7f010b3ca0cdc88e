package dev.earshot.worker.analysis.training;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.training.Recipe.Ingredient;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** What each shipped classifier is made from. The numbers were chosen with {@code --held-out}. */
record Recipes(LabelledData data, UnaryOperator<LabelledSet> split) {

    /** Tweets need the stronger balance: few of them are negative. */
    Recipe sentiment() throws IOException {
        List<Ingredient> sets = List.of(
                new Ingredient(split.apply(data.tweetSentiment()), 0.9),
                new Ingredient(split.apply(data.redditSentiment()), 0.2));
        return new Recipe(
                AnalysisAction.SENTIMENT,
                wireNames(Sentiment.values()),
                sets,
                /* penalty= */ 3,
                /* embeddingScale= */ 7);
    }

    Recipe emotions() throws IOException {
        List<Ingredient> sets = List.of(new Ingredient(split.apply(data.redditEmotions()), 0.5));
        return new Recipe(
                AnalysisAction.EMOTIONS, wireNames(Emotion.values()), sets, /* penalty= */ 1, /* embeddingScale= */ 1);
    }

    Recipe categories() throws IOException {
        List<Ingredient> sets = List.of(
                new Ingredient(split.apply(CategoryExamples.labelled(data)), 0),
                new Ingredient(new CategoryExamples().derived(data.plainTexts()), 0));
        return new Recipe(
                AnalysisAction.CONTENT_CATEGORY,
                wireNames(Category.values()),
                sets,
                /* penalty= */ 1,
                /* embeddingScale= */ 7);
    }

    private static List<String> wireNames(WireEnum[] classes) {
        return Arrays.stream(classes).map(WireEnum::wireName).toList();
    }
}
