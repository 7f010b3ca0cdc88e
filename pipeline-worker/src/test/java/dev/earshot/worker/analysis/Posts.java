package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Usage;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Posts that have nothing but words, and one analyzer for all tests, since its models take seconds to load. */
public final class Posts {

    public static final Analyzer ANALYZER = new Analyzer(new Models(Optional.empty()));

    private Posts() {}

    public static Post saying(String text) {
        return titled(null, text);
    }

    static Post titled(String title, String text) {
        Author nobody = new Author(null, null, null, null, null, null);
        Counts none = new Counts(null, null, null, null, Instant.EPOCH);
        return new Post(Source.OTHER, "1", nobody, title, text, null, null, List.of(), none, null);
    }

    public static Usage usageOf(Collection<String> dataset) {
        var usage = new Usage();
        dataset.forEach(text -> usage.add(Sentences.of(text), Usage.LONGEST_PHRASE));
        return usage;
    }

    /** What an action finds in a text that shares its dataset with these others. */
    public static List<String> found(AnalysisAction action, String text, String... others) {
        Usage dataset =
                usageOf(Stream.concat(Stream.of(text), Stream.of(others)).toList());
        return ANALYZER.analyze(List.of(CollectedPost.of(saying(text))), List.of(action), false, dataset)
                .get(0)
                .analyses()
                .get(0)
                .texts();
    }
}
