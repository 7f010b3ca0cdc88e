package dev.earshot.worker.media;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import java.util.List;
import java.util.Optional;

/** Looks at and listens to one run's posts, as far as it was asked to. */
public final class Perceiver {

    private final Errand errand;
    private final Optional<Eyes> eyes;
    private final Optional<Ears> ears;
    private final Languages languages;

    Perceiver(Errand errand, Optional<Eyes> eyes, Optional<Ears> ears, Languages languages) {
        this.errand = errand;
        this.eyes = eyes;
        this.ears = ears;
        this.languages = languages;
    }

    /** The posts in the same order. */
    public List<CollectedPost> perceive(List<CollectedPost> posts) {
        return eyes.isEmpty() && ears.isEmpty() ? posts : Fetched.concurrently(posts, this::perceive);
    }

    private CollectedPost perceive(CollectedPost collected) {
        Post post = collected.post();
        if (post.media().isEmpty()) {
            return collected;
        }
        errand.check().run();
        String transcript =
                ears.flatMap(listening -> listening.transcriptOf(post)).orElse(null);
        var perception = new Perception(
                transcript, eyes.map(looking -> looking.picturesOf(post)).orElse(List.of()));
        // A video with a caption of three hashtags is in the language that is spoken in it.
        Post spoken =
                post.language() == null && transcript != null ? post.withLanguage(languages.detect(transcript)) : post;
        return new CollectedPost(spoken, collected.analyses(), perception, collected.embedding());
    }
}
