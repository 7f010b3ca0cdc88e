package dev.earshot.worker.analysis.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.embedding.Passage;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.model.Ngrams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    private static final List<Example> EXAMPLES = List.of(
            new Example("The soup was too salty", Set.of("food")),
            new Example("Fresh bread and good cheese", Set.of("food")),
            new Example("Our train left an hour late", Set.of("travel")),
            new Example("The flight lands at noon", Set.of("travel")));
    private static final Passage UNSEEN = Passage.of("A late flight home");
    private static final Recipe RECIPE = new Recipe(
            AnalysisAction.CONTENT_CATEGORY,
            List.of("food", "travel"),
            List.of(new Recipe.Ingredient(new LabelledSet("Tiny", EXAMPLES, List.of()), 0.5)),
            0.1,
            2);

    @Test
    void learnsItsExamplesAndGivesTheSameWeightsAgainFromTheCache(@TempDir Path folder) throws IOException {
        EmbeddingCache cache = new EmbeddingCache(folder);
        cache.fill(Stream.concat(EXAMPLES.stream().map(Example::passage), Stream.of(UNSEEN))
                .toList());

        Classifier first = new Training(RECIPE, cache).fit();
        Classifier second = new Training(RECIPE, new EmbeddingCache(folder)).fit();

        assertThat(first.predict(cache.get(UNSEEN), Ngrams.of(UNSEEN)).likeliest())
                .isEqualTo("travel");
        assertThat(second.toBytes()).isEqualTo(first.toBytes());
    }
}
