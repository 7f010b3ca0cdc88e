package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Lazy;
import dev.earshot.worker.analysis.model.Classifier;
import dev.earshot.worker.analysis.names.Gazetteer;
import dev.earshot.worker.analysis.names.NameFinder;
import dev.earshot.worker.analysis.names.NameModel;
import dev.earshot.worker.analysis.text.Grammar;
import dev.earshot.worker.analysis.text.Usage;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The local models. Each loads when it is first needed, and is then shared by all threads. */
@Singleton
public class Models {

    private final Lazy<Embedder> embedder = new Lazy<>(Embedder::load);
    private final Lazy<Grammar> grammar = new Lazy<>(Grammar::load);
    private final Map<AnalysisAction, Classifier> classifiers = new ConcurrentHashMap<>();
    private final Gazetteer gazetteer;
    private final Lazy<NameFinder> names;

    public Models(@ConfigProperty(name = "earshot.gazetteer") Optional<Path> gazetteerFile) {
        Gazetteer known = gazetteerFile.map(Gazetteer::extendedBy).orElseGet(Gazetteer::builtIn);
        this.gazetteer = known;
        this.names = new Lazy<>(() -> new NameFinder(NameModel.load(), known));
    }

    /** The language is null when it is unclear. */
    public Reading read(String text, @Nullable String language, Usage dataset) {
        return new Reading(text, language, dataset, this);
    }

    Embedder embedder() {
        return embedder.get();
    }

    Grammar grammar() {
        return grammar.get();
    }

    NameFinder names() {
        return names.get();
    }

    Gazetteer gazetteer() {
        return gazetteer;
    }

    /** The classifier that is named after the action. */
    Classifier classifier(AnalysisAction action) {
        return classifiers.computeIfAbsent(action, wanted -> Classifier.load(wanted.wireName()));
    }
}
