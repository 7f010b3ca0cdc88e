package dev.earshot.contracts.post;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A post with what its run made of it. What the run did not make is left as it is stored. */
public record CollectedPost(
        Post post,
        List<Analysis> analyses,
        Perception perception,
        @Nullable Embedding embedding) {

    /** An event of an earlier release has no perception. */
    public CollectedPost {
        perception = Objects.requireNonNullElse(perception, Perception.NONE);
    }

    public CollectedPost(Post post, List<Analysis> analyses) {
        this(post, analyses, Perception.NONE, null);
    }

    public static CollectedPost of(Post post) {
        return new CollectedPost(post, List.of());
    }

    /** The post's words, and then its media's. */
    public String allText() {
        String perceived = perception.text();
        return perceived.isEmpty() ? post.fullText() : (post.fullText() + "\n" + perceived).strip();
    }

    public Optional<Analysis> analysis(AnalysisAction action) {
        return analyses.stream().filter(analysis -> analysis.action() == action).findFirst();
    }

    public CollectedPost unanalysed() {
        return new CollectedPost(post, List.of(), perception, null);
    }

    public CollectedPost withAnalyses(List<Analysis> made) {
        return new CollectedPost(post, made, perception, embedding);
    }

    public CollectedPost withEmbedding(@Nullable Embedding made) {
        return new CollectedPost(post, analyses, perception, made);
    }
}
