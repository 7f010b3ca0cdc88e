package dev.earshot.worker.enrich;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.RunState;
import dev.earshot.embedding.Lazy;
import dev.earshot.embedding.ModelUnavailableException;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.media.Perceiver;
import java.util.List;
import java.util.Optional;

/** Enriches one run's posts, batch by batch: their media, the local analyses, and then the LLM's. */
public final class Enrichment {

    private final Wishes wishes;
    private final Perceiver perceiver;
    private final Lazy<Background> background;
    private final Analyzer analyzer;
    private final Optional<SecondOpinion> llm;
    private final Troubles troubles;
    private boolean canEmbed = true;

    Enrichment(
            Wishes wishes,
            Perceiver perceiver,
            Lazy<Background> background,
            Analyzer analyzer,
            Optional<SecondOpinion> llm,
            Troubles troubles) {
        this.wishes = wishes;
        this.perceiver = perceiver;
        this.background = background;
        this.analyzer = analyzer;
        this.llm = llm;
        this.troubles = troubles;
    }

    /** The posts in the same order, with only what was made now. Stored analyses that they come with spare the LLM work. */
    public List<CollectedPost> enrich(List<CollectedPost> posts) {
        if (posts.isEmpty()) {
            return posts;
        }
        List<CollectedPost> perceived = perceiver.perceive(posts);
        if (wishes.needsDataset()) {
            perceived.forEach(background.get()::learn);
        }
        List<CollectedPost> analysed = analyseLocally(perceived);
        return llm.map(opinion -> opinion.on(analysed, index -> opinion.isKnown(posts.get(index))))
                .orElse(analysed);
    }

    /** The state with what enriching has cost so far, and with its warnings added to the report. */
    public RunState recordedIn(RunState state) {
        Report report = state.report();
        for (String warning : troubles.warnings()) {
            report = report.withWarning(warning);
        }
        return state.withReport(report)
                .withLlmPosts(llm.map(SecondOpinion::analysed).orElse(state.llmPosts()));
    }

    /** Collecting goes on where the embedding model cannot run, unless an analysis was asked for. */
    private List<CollectedPost> analyseLocally(List<CollectedPost> posts) {
        try {
            return analyzer.analyze(
                    posts,
                    wishes.actions(),
                    wishes.embed() && canEmbed,
                    background.get().usage());
        } catch (ModelUnavailableException unavailable) {
            if (!wishes.actions().isEmpty()) {
                throw unavailable;
            }
            canEmbed = false;
            troubles.note(Trouble.NOT_EMBEDDED, String.valueOf(unavailable.getMessage()));
            return posts.stream().map(CollectedPost::unanalysed).toList();
        }
    }
}
