package dev.earshot.worker.analysis.training;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Ngrams;
import dev.earshot.worker.analysis.training.Recipe.Ingredient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The program behind {@code scripts/train-models}: makes the shipped classifiers and prints how they score. */
public final class Trainer {
    private static final String HELD_OUT = "--held-out";

    private final EmbeddingCache cache;

    private Trainer(EmbeddingCache cache) {
        this.cache = cache;
    }

    public static void main(String[] args) {
        if (args.length != 3) {
            System.err.println("Usage: Trainer LABELS_FOLDER CACHE_FOLDER (MODELS_FOLDER | " + HELD_OUT + ")");
            System.exit(2);
        }
        try {
            LabelledData data = new LabelledData(Path.of(args[0]));
            if (args[2].equals(HELD_OUT)) {
                List<Recipe> recipes = recipes(data, LabelledSet::heldOut);
                new Trainer(new EmbeddingCache(Path.of(args[1]))).tryOut(recipes);
            } else {
                List<Recipe> recipes = recipes(data, UnaryOperator.identity());
                new Trainer(new EmbeddingCache(Path.of(args[1]))).ship(recipes, Path.of(args[2]));
            }
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof NoSuchFileException ? e.getMessage() + " is missing" : e.toString();
            System.err.println("Training failed: " + cause + ". docs/analysis.md describes the files.");
            System.exit(1);
        }
    }

    /** The numbers were chosen with {@code --held-out}. Tweets need the stronger balance: few of them are negative. */
    private static List<Recipe> recipes(LabelledData data, UnaryOperator<LabelledSet> split) throws IOException {
        List<Ingredient> sentiment = List.of(
                new Ingredient(split.apply(data.tweetSentiment()), 0.9),
                new Ingredient(split.apply(data.redditSentiment()), 0.2));
        List<Ingredient> emotions = List.of(new Ingredient(split.apply(data.redditEmotions()), 0.5));
        return List.of(
                new Recipe(
                        AnalysisAction.SENTIMENT,
                        wireNames(Sentiment.values()),
                        sentiment,
                        /* penalty= */ 3,
                        /* embeddingScale= */ 7),
                new Recipe(
                        AnalysisAction.EMOTIONS,
                        wireNames(Emotion.values()),
                        emotions,
                        /* penalty= */ 1,
                        /* embeddingScale= */ 1));
    }

    private void tryOut(List<Recipe> recipes) throws IOException {
        for (Recipe recipe : recipes) {
            trainAndReport(recipe);
        }
    }

    private void ship(List<Recipe> recipes, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Recipe recipe : recipes) {
            Classifier classifier = trainAndReport(recipe);
            Path file = Files.write(folder.resolve(recipe.action().wireName() + ".bin"), classifier.toBytes());
            System.out.printf("Wrote %s, version %s%n%n", file, classifier.version());
        }
    }

    private Classifier trainAndReport(Recipe recipe) throws IOException {
        cache.fill(recipe.sets().stream()
                .flatMap(set -> Stream.concat(set.training().stream(), set.scored().stream()))
                .map(Example::passage)
                .toList());
        Classifier classifier = new Training(recipe, cache).fit();
        for (LabelledSet set : recipe.sets()) {
            String report = score(classifier, set.scored()).report();
            System.out.printf("%s on %s: %s", recipe.action().wireName(), set.name(), report);
        }
        return classifier;
    }

    private Scorecard score(Classifier classifier, List<Example> examples) {
        List<String> guesses = examples.stream()
                .map(Example::passage)
                .map(passage -> classifier
                        .predict(cache.get(passage), Ngrams.of(passage))
                        .likeliest())
                .toList();
        return Scorecard.of(examples, guesses);
    }

    private static List<String> wireNames(WireEnum[] classes) {
        return Arrays.stream(classes).map(WireEnum::wireName).toList();
    }
}
