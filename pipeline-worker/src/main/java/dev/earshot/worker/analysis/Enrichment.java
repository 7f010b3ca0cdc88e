package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import jakarta.inject.Singleton;
import java.util.List;

/** What every collected post goes through, whether it came from a platform or from a file. */
@Singleton
public class Enrichment {
    private final Languages languages;
    private final Analyzer analyzer;

    Enrichment(Languages languages, Analyzer analyzer) {
        this.languages = languages;
        this.analyzer = analyzer;
    }

    /** The platform's word on the language is kept where it gave one. */
    public Post withLanguage(Post post) {
        return post.language() != null ? post : post.withLanguage(languages.detect(post.fullText()));
    }

    public List<CollectedPost> analyze(List<Post> posts, List<AnalysisAction> actions) {
        return analyzer.analyze(posts, actions);
    }

    /** Names the actions that were asked for and cannot be done. */
    public List<String> warningsFor(List<AnalysisAction> actions) {
        List<String> missing = actions.stream()
                .filter(action -> !analyzer.supports(action))
                .map(AnalysisAction::wireName)
                .toList();
        return missing.isEmpty()
                ? List.of()
                : List.of("This version cannot analyse " + String.join(", ", missing) + "; those fields stay null.");
    }
}
