package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.model.Embedder;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Analyses posts on this machine. Safe for many threads; a model loads when a post first needs it. */
@Singleton
public class Analyzer {
    private final List<LocalAnalysis> analyses =
            List.of(new Classification(AnalysisAction.SENTIMENT), new Classification(AnalysisAction.EMOTIONS));
    private final Lazy<Embedder> embedder = new Lazy<>(Embedder::load);
    private final SharedCores cores = new SharedCores(Runtime.getRuntime().availableProcessors());

    public boolean supports(AnalysisAction action) {
        return analyses.stream().anyMatch(analysis -> analysis.action() == action);
    }

    /**
     * The posts in the same order. Unsupported actions are ignored, and a post that is not in English gets no analysis.
     *
     * @throws dev.earshot.worker.analysis.model.ModelUnavailableException if a model cannot run on this machine
     */
    public List<CollectedPost> analyze(List<Post> posts, Collection<AnalysisAction> actions) {
        List<LocalAnalysis> wanted = analyses.stream()
                .filter(analysis -> actions.contains(analysis.action()))
                .toList();
        if (wanted.isEmpty()) {
            return posts.stream().map(Analyzer::unanalysed).toList();
        }
        return cores.map(posts, post -> analyzeOne(post, wanted));
    }

    private CollectedPost analyzeOne(Post post, List<LocalAnalysis> wanted) {
        Reading reading = new Reading(post, embedder);
        if (!reading.mayBeEnglish()) {
            return unanalysed(post);
        }
        return new CollectedPost(
                post, wanted.stream().map(analysis -> analysis.analyze(reading)).toList());
    }

    private static CollectedPost unanalysed(Post post) {
        return new CollectedPost(post, List.of());
    }
}
