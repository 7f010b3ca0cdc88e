package dev.earshot.worker.analysis.training;

import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Meaning;
import dev.earshot.embedding.Passage;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Ngrams;
import dev.earshot.worker.analysis.names.Gazetteer;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.names.NameFinder;
import dev.earshot.worker.analysis.names.NameModel;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Usage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The program behind {@code scripts/train-models}: makes the shipped models and prints how they score. */
public final class Trainer {

    private static final String HELD_OUT = "--held-out";
    private static final List<String> USUAL = List.of("sentiment", "emotions", "content_category", "names");
    private static final int CENTRE_EVERY = 20;

    private final LabelledData data;
    private final Path root;
    private final boolean heldOut;
    private final EmbeddingCache cache;

    private Trainer(LabelledData data, Path root, boolean heldOut) throws IOException {
        this.data = data;
        this.root = root;
        this.heldOut = heldOut;
        this.cache = new EmbeddingCache(root.resolve("pipeline-worker/target/embeddings"));
    }

    /** The arguments are the project's folder, the labels' folder, and then those of the script. */
    public static void main(String[] args) {
        List<String> named =
                Stream.of(args).skip(2).filter(arg -> !arg.equals(HELD_OUT)).toList();
        try {
            var trainer = new Trainer(
                    new LabelledData(Path.of(args[1])),
                    Path.of(args[0]),
                    List.of(args).contains(HELD_OUT));
            for (String model : named.isEmpty() ? USUAL : named) {
                trainer.train(model);
            }
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof NoSuchFileException ? e.getMessage() + " is missing" : e.toString();
            System.err.println("Training failed: " + cause + ". docs/models.md describes the files.");
            System.exit(1);
        }
    }

    private void train(String model) throws IOException {
        var recipes = new Recipes(data, heldOut ? LabelledSet::heldOut : UnaryOperator.identity());
        switch (model) {
            case "sentiment" -> train(recipes.sentiment());
            case "emotions" -> train(recipes.emotions());
            case "content_category" -> train(recipes.categories());
            case "names" -> trainNames();
            case "centre" -> findCentre();
            default -> throw new IllegalArgumentException("no model is named " + model);
        }
    }

    private void train(Recipe recipe) throws IOException {
        cache.fill(recipe.sets().stream()
                .flatMap(set -> Stream.concat(set.training().stream(), set.scored().stream()))
                .map(Example::passage)
                .toList());
        Classifier classifier = new Training(recipe, cache).fit();
        for (LabelledSet set : recipe.sets()) {
            if (!set.scored().isEmpty()) {
                System.out.printf(
                        "%s on %s: %s",
                        recipe.action().wireName(),
                        set.name(),
                        score(classifier, set.scored()).report());
            }
        }
        ship("pipeline-worker", recipe.action().wireName() + ".bin", classifier.toBytes());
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

    private void trainNames() throws IOException {
        List<TaggedText> all = data.namesToLearn();
        List<TaggedText> scored = heldOut ? LabelledSet.fifth(all, true) : data.twitterNames();
        NameModel model = NameTraining.fit(data.plainTexts(), heldOut ? LabelledSet.fifth(all, false) : all);
        var dataset = new Usage();
        scored.forEach(text -> dataset.add(Sentences.of(text.text()), Usage.LONGEST_PHRASE));
        var finder = new NameFinder(model, Gazetteer.builtIn());
        List<Set<String>> found = scored.stream()
                .map(text -> finder.find(Sentences.of(text.text()), dataset).stream()
                        .map(Name::text)
                        .collect(Collectors.toSet()))
                .toList();
        System.out.print("names: " + NameScore.of(scored, found).report());
        ship("pipeline-worker", NameModel.FILE, model.toBytes());
    }

    /** Made only when named, because every stored vector depends on it. */
    private void findCentre() throws IOException {
        List<String> texts = data.plainTexts();
        List<Passage> sample = IntStream.range(0, texts.size() / CENTRE_EVERY)
                .mapToObj(i -> Passage.of(texts.get(i * CENTRE_EVERY)))
                .toList();
        cache.fill(sample);
        ByteBuffer centre = ByteBuffer.allocate(Embedder.DIMENSIONS * Float.BYTES);
        IntStream.range(0, Embedder.DIMENSIONS)
                .forEach(i -> centre.putFloat((float) sample.stream()
                        .mapToDouble(passage -> cache.get(passage)[i])
                        .average()
                        .orElseThrow()));
        ship("embedding", Meaning.CENTRE_FILE, centre.array());
    }

    private void ship(String module, String name, byte[] model) throws IOException {
        if (!heldOut) {
            Path folder = Files.createDirectories(root.resolve(module).resolve("src/main/resources/models"));
            System.out.printf("Wrote %s%n%n", Files.write(folder.resolve(name), model));
        }
    }
}
