package dev.earshot.worker.enrich;

import dev.earshot.contracts.post.Post;
import dev.earshot.embedding.Lazy;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.llm.Llm;
import dev.earshot.worker.media.Perceiver;
import dev.earshot.worker.media.Senses;
import dev.earshot.worker.source.Errand;
import jakarta.inject.Singleton;
import java.util.Optional;

/** What every post goes through, whether it came from a platform, from a file or from storage. */
@Singleton
public class Enrichments {

    /** Leaves room in the background for the run's own posts. */
    private static final int STORED_POSTS = Background.MAX_POSTS - 1000;

    private final Languages languages;
    private final Analyzer analyzer;
    private final Llm llm;
    private final Senses senses;
    private final DatasetPosts datasets;

    Enrichments(Languages languages, Analyzer analyzer, Llm llm, Senses senses, DatasetPosts datasets) {
        this.languages = languages;
        this.analyzer = analyzer;
        this.llm = llm;
        this.senses = senses;
        this.datasets = datasets;
    }

    /** The platform's word on the language is kept where it gave one. */
    public Post withLanguage(Post post) {
        return post.language() != null ? post : post.withLanguage(languages.detect(post.fullText()));
    }

    public Enrichment open(RunChannel run, Wishes wishes) {
        var troubles = new Troubles(run.state().report());
        var errand = Errand.of(run);
        if (!llm.isConfigured() && run.plan().maxLlmPosts() > 0) {
            troubles.note(Trouble.LLM_FAILED, "The worker has no EARSHOT_LLM_PROVIDER.");
        }
        Optional<SecondOpinion> opinion = Optional.of(wishes)
                .filter(wanted -> llm.isConfigured()
                        && wanted.llmPosts() > 0
                        && !wanted.actions().isEmpty())
                .map(wanted -> new SecondOpinion(
                        llm.consult(errand), wanted, run.state().llmPosts(), troubles));
        Perceiver perceiver = senses.open(errand, wishes.look(), wishes.listen(), troubles);
        return new Enrichment(
                wishes, perceiver, new Lazy<>(() -> backgroundOf(run, wishes)), analyzer, opinion, troubles);
    }

    private Background backgroundOf(RunChannel run, Wishes wishes) {
        var background = new Background();
        if (wishes.needsDataset()) {
            datasets.sample(run, STORED_POSTS, background::learn);
        }
        return background;
    }
}
